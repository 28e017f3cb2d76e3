/** Reads day.month.year as midnight in UTC, so that no time zone can move the day. */
export function parseDate(text: string): Date | undefined {
  const match = /^(\d{1,2})\.(\d{1,2})\.([1-9]\d{3})$/.exec(text.trim())
  if (match === null) return undefined
  const [day, month, year] = [Number(match[1]), Number(match[2]) - 1, Number(match[3])]
  const date = new Date(Date.UTC(year, month, day))
  // A day that does not exist, such as 31.04., has rolled over into another month.
  return date.getUTCMonth() === month ? date : undefined
}

/** The local day of a moment, as `parseDate` reads it. */
export function formatDay(moment: Date): string {
  return moment.toLocaleDateString('de-DE', { day: '2-digit', month: '2-digit', year: 'numeric' })
}

/** A result of `parseDate`, in words. */
export function spellDate(date: Date): string {
  return date.toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' })
}
