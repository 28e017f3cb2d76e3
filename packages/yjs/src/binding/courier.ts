import { type Action, AmbitError, type DomainContext, withOrigin } from '@ambit/core'
import type { Get } from './shared'

/** Brings a store what comes from outside, whatever the store is doing at that moment. */
export class Courier {
  /** An action that is worked out when its turn in the transaction comes. */
  readonly later: (decide: (get: Get) => Action) => Action
  private isWaiting = false

  constructor(private readonly domain: DomainContext) {
    this.later = domain.command({
      name: 'bindYjs.ReceiveCommand',
      inspectable: false,
      impl: ({ get }, decide: (get: Get) => Action) => decide(get),
    })
  }

  /**
   * Sends what `collect` gives as one commit. While a command or a query runs, nothing is collected, and `retry` is
   * called in a microtask.
   */
  deliver(collect: (get: Get) => Action[], retry: () => void): void {
    let actions: Action[] | undefined
    try {
      this.domain.send(
        withOrigin(
          'peer',
          this.later((get) => (actions = collect(get))),
        ),
      )
    } catch (error) {
      if (actions === undefined && error instanceof AmbitError && error.code === 'send-not-allowed')
        this.wait(retry)
      else if (actions === undefined || actions.length < 2) this.report(error)
      // A schema or a plugin has thrown. One bad row must not keep the others out.
      else for (const action of actions) this.deliver(() => [action], retry)
    }
  }

  report(error: unknown): void {
    this.domain.report(error, 'bindYjs')
  }

  private wait(retry: () => void): void {
    if (this.isWaiting) return
    this.isWaiting = true
    const done = this.domain.pending()
    queueMicrotask(() => {
      this.isWaiting = false
      retry()
      done()
    })
  }
}
