/** A network cable to pull, so that one page can show two desks that go offline apart. It stays out over a reload. */
export class Cable {
  private connection = new AbortController()

  constructor(private readonly key: string) {
    if (sessionStorage.getItem(key) === 'out') this.connection.abort()
  }

  get isIn(): boolean {
    return !this.connection.signal.aborted
  }

  readonly fetch = (url: string, init: RequestInit): Promise<Response> =>
    fetch(url, { ...init, signal: AbortSignal.any([this.connection.signal, init.signal ?? []].flat()) })

  plug(isIn: boolean): void {
    this.connection.abort()
    if (isIn) this.connection = new AbortController()
    sessionStorage.setItem(this.key, isIn ? 'in' : 'out')
    dispatchEvent(new Event(isIn ? 'online' : 'offline'))
  }
}
