/** Listens on the window, where there is one. Returns the function that stops it. */
export function listen(type: string, listener: (event: Event) => void): () => void {
  const page = globalThis as Partial<EventTarget>
  // Capturing also catches the document's events that do not bubble.
  page.addEventListener?.(type, listener, true)
  return () => page.removeEventListener?.(type, listener, true)
}

/** After `leaving` the page may get no further turn. `restored` follows a stay in the back-forward cache. */
export function watchPage({
  hidden,
  leaving,
  restored,
}: Record<'hidden' | 'leaving' | 'restored', () => void>): () => void {
  const stops = [
    listen('visibilitychange', () => document.visibilityState === 'hidden' && hidden()),
    listen('pagehide', leaving),
    listen('pageshow', (event) => (event as PageTransitionEvent).persisted && restored()),
  ]
  return () => stops.forEach((stop) => stop())
}
