/** The same text on the server and in the browser, whatever their locales and time zones. */
export function clockTime(date: Date): string {
  return date.toISOString().slice(11, 16)
}
