import { from, Observable, type Subscription } from 'rxjs'
import type { Action } from '../domain/action'
import type { EffectContext, EffectOptions } from '../domain/effect'
import { eventHandleOf } from '../domain/event'
import { assertFunction, assertNamed } from '../domain/options'
import type { QueryRef } from '../domain/query'
import type { Instance } from './instance'
import type { ErrorInfo, Runtime } from './runtime'
import { send } from './send'
import { liveNode, watchConfirmed } from './subscribe'

/** How often in a row a stream may fail, with no value in between, before it is left alone. */
const MAX_FAILURES = 10

/** Keeps one effect subscribed while its domain is ignited, and sends what it gives. */
export class Effect {
  private subscription: Subscription | undefined = undefined
  /** Stands for one subscription, so that one that was stopped while it started can tell. */
  private attempt: object | undefined = undefined
  private failures = 0
  private readonly info: ErrorInfo

  constructor(
    private readonly instance: Instance,
    private readonly options: EffectOptions,
  ) {
    assertNamed(options, 'effect', instance.info.name)
    assertFunction(options.impl, 'impl', { label: () => `${instance.info.name}.${options.name}` })
    this.info = { source: 'effect', domain: instance.info, name: options.name }
  }

  start(): void {
    if (this.attempt !== undefined) return
    this.failures = 0
    this.subscribe()
  }

  stop(): void {
    const { subscription } = this
    this.attempt = this.subscription = undefined
    this.instance.host.guard(() => subscription?.unsubscribe(), this.info)
  }

  private subscribe(): void {
    const runtime = this.instance.host
    const cause = { effect: { domain: this.instance.info, name: this.options.name } }
    const attempt = (this.attempt = {})
    let subscribing = true

    const next = (action: Action): void => {
      if (this.attempt !== attempt) return
      this.failures = 0
      if (action !== null) runtime.guard(() => send(runtime, action, cause), this.info)
    }
    const error = (failure: unknown): void => {
      runtime.report(failure, this.info)
      if (subscribing || ++this.failures >= MAX_FAILURES || this.attempt !== attempt) return
      // What the failed stream holds is released before the new one takes it.
      this.stop()
      runtime.notices.pause(() => this.subscribe())
    }

    runtime.guard(() => {
      const stream = this.options.impl(effectContext(runtime))
      if (stream === null) return
      const subscription = from(stream).subscribe({ next, error })
      if (this.attempt === attempt) this.subscription = subscription
      else subscription.unsubscribe()
    }, this.info)
    subscribing = false
  }
}

/** Its subscriptions hold no domain: an effect must not keep its own alive. */
function effectContext(runtime: Runtime): EffectContext {
  return {
    get: runtime.context.get,
    fromEvent: <T>(event: unknown) => {
      const handle = eventHandleOf(event).liveIn(runtime)
      return new Observable<T>((subscriber) =>
        handle.live().listeners.add((value) => subscriber.next(value as T)),
      )
    },
    fromQuery: <T>(query: QueryRef<T>) => {
      const node = liveNode(runtime, query)
      return new Observable<T>((subscriber) => {
        const watcher = watchConfirmed(runtime, node, (value) => subscriber.next(value as T))
        return () => watcher.close()
      })
    },
  }
}
