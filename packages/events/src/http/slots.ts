import type { Settings } from './options'

export type Release = () => void

/** Holds a Web Lock until it is released, if nobody has it. The browser frees those of a tab that closes. */
function tryLock(locks: LockManager, name: string): Promise<Release | undefined> {
  return new Promise((resolve) => {
    locks
      .request(name, { ifAvailable: true }, (lock) =>
        lock ? new Promise<void>(resolve) : resolve(undefined),
      )
      // A page that may take no locks counts its own connections alone.
      .catch(() => resolve(() => undefined))
  })
}

/** The connections that observers may hold. A browser's limit is on all its tabs together, so they count together. */
export class Slots {
  private taken = 0

  constructor(private readonly settings: Settings) {}

  async take(): Promise<Release | undefined> {
    if (this.taken >= this.settings.streams) return undefined
    this.taken++
    const unlock = await this.lock()
    if (unlock === undefined) return void this.taken--
    return () => {
      this.taken--
      unlock()
    }
  }

  private async lock(): Promise<Release | undefined> {
    const { base, streams } = this.settings
    const locks = (globalThis as { navigator?: Partial<Navigator> }).navigator?.locks
    if (locks === undefined || streams === Infinity) return () => undefined
    for (let slot = 0; slot < streams; slot++) {
      const unlock = await tryLock(locks, `ambit/stream/${slot}/${new URL(base).origin}`)
      if (unlock !== undefined) return unlock
    }
    return undefined
  }
}
