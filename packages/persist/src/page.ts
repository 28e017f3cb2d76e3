/** Listens on the window, where there is one. Returns the function that stops it. */
export function listen(type: string, listener: (event: Event) => void): () => void {
  const page = globalThis as Partial<EventTarget>
  // Capturing also catches the document's events that do not bubble.
  page.addEventListener?.(type, listener, true)
  return () => page.removeEventListener?.(type, listener, true)
}

/** `hidden` may be the last code that the page runs. `restored` follows a stay in the back-forward cache. */
export function watchPage({ hidden, restored }: { hidden(): void; restored(): void }): () => void {
  const stops = [
    listen('visibilitychange', () => document.visibilityState === 'hidden' && hidden()),
    listen('pagehide', hidden),
    listen('pageshow', (event) => (event as PageTransitionEvent).persisted && restored()),
  ]
  return () => stops.forEach((stop) => stop())
}
