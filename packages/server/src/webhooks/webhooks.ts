import { randomUUID } from 'node:crypto'
import {
  type Consumer,
  type ConsumerOptions,
  type EventStore,
  removeConsumer,
  startConsumer,
} from '@ambit/events'
import { checkShape, FUNCTION, listOf, MILLISECONDS } from '../checks'
import { codeOf } from '../http/errors'
import type { Metrics } from '../http/metrics'
import type { Catalog } from '../http/stores'
import { backoff, pause } from '../waiting'
import { deliver, newSecret } from './delivery'
import {
  CREATED,
  creationOf,
  type Failure,
  failureKeyOf,
  groupOf,
  OWN_STORE,
  subjectOf,
  type Subscription,
  subscriptionOf,
  SUBSCRIPTIONS,
} from './subscriptions'
import { ALLOWED, Targets } from './targets'

/** How a server delivers to webhooks. */
export interface WebhookOptions {
  /** The addresses that subscriptions may deliver to, each with the paths below it. By default none. */
  readonly allow?: readonly string[]
  /** How many milliseconds a receiver has to answer. By default 10,000. */
  readonly timeout?: number
  /** The milliseconds to wait after so many failures in a row. By default about 250, doubling up to a minute. */
  readonly backoff?: (failures: number) => number
}

interface Parts {
  readonly catalog: Catalog
  readonly metrics: Metrics
  readonly report: (error: unknown) => void
  readonly now: () => number
}

interface Worker {
  readonly subscription: Subscription
  readonly stop: () => Promise<void>
}

/**
 * Delivers to every subscription. Each process joins each subscription's group, whose one partition has one owner: so
 * events go out in order, and another process takes over from one that dies.
 */
export class Webhooks {
  readonly targets: Targets
  private readonly workers = new Map<string, Worker>()
  private readonly closing = new AbortController()
  private readonly following: Promise<void> | undefined

  constructor(
    private readonly options: WebhookOptions,
    private readonly parts: Parts,
  ) {
    checkShape(options, 'webhooks', {}, { allow: listOf(ALLOWED), timeout: MILLISECONDS, backoff: FUNCTION })
    this.targets = new Targets(options.allow ?? [])
    this.following = this.targets.isEmpty ? undefined : this.keepAt(() => this.follow(), this.closing.signal)
  }

  get ownStore(): EventStore {
    return this.parts.catalog.open(OWN_STORE)
  }

  async create(wanted: Omit<Subscription, 'id' | 'secret'>): Promise<Subscription> {
    this.targets.check(wanted.url)
    const subscription = { ...wanted, id: randomUUID(), secret: newSecret() }
    // The group is made before the answer, so that "now" is this moment and not when a process gets round to it.
    const founder = await this.join(subscription, async (_event, { signal }) => {
      await pause(60_000, signal)
      throw new Error('The subscription is not stored yet.')
    })
    await founder.stop()
    await this.ownStore.append([creationOf(subscription)])
    return subscription
  }

  async remove(subscription: Subscription): Promise<void> {
    await this.ownStore.deleteSubject(subjectOf(subscription))
    await this.retire(subscription)
  }

  async close(): Promise<void> {
    this.closing.abort()
    await this.following
    await Promise.all(Array.from(this.workers.values(), ({ stop }) => stop()))
  }

  /** Runs work again whenever it ends, until the signal. */
  private async keepAt(work: () => Promise<void>, signal: AbortSignal): Promise<void> {
    for (let round = 1; !signal.aborted; round++) {
      await work().catch(this.parts.report)
      await pause(backoff(round + 2), signal)
    }
  }

  private async follow(): Promise<void> {
    const { signal } = this.closing
    for await (const event of this.ownStore.observe(SUBSCRIPTIONS, { recursive: true, signal })) {
      const worker = this.workers.get(event.subject)
      try {
        if (event.type !== CREATED) await (worker && this.retire(worker.subscription))
        else if (worker === undefined) this.start(subscriptionOf(event))
      } catch (error) {
        this.parts.report(error)
      }
    }
  }

  private start(subscription: Subscription): void {
    // The list may have changed since it was made. Its events wait until the address is allowed again.
    this.targets.check(subscription.url)
    const stopping = new AbortController()
    let member: Consumer | undefined
    const working = this.keepAt(async () => {
      member = await this.join(subscription, this.handlerOf(subscription))
      await (stopping.signal.aborted ? member.stop() : member.stopped)
    }, stopping.signal)
    const stop = async (): Promise<void> => {
      stopping.abort()
      await Promise.all([member?.stop(), working])
    }
    this.workers.set(subjectOf(subscription), { subscription, stop })
  }

  private async retire(subscription: Subscription): Promise<void> {
    await this.workers.get(subjectOf(subscription))?.stop()
    this.workers.delete(subjectOf(subscription))
    await removeConsumer(this.parts.catalog.open(subscription.store), groupOf(subscription))
    await this.ownStore.write({ records: [{ key: failureKeyOf(subscription), remove: true }] })
  }

  private join(subscription: Subscription, handle: ConsumerOptions['handle']): Promise<Consumer> {
    const { store, subject, types, from } = subscription
    return startConsumer(this.parts.catalog.open(store), {
      name: groupOf(subscription),
      subject,
      types,
      from,
      handle,
      partitions: 1,
      retry: (_error, failures) => this.waitAfter(failures),
      // Another process may remove the group before this one hears that the subscription is gone.
      onError: (error) => void (codeOf(error) === 'missing-consumer' || this.parts.report(error)),
    })
  }

  /** Always a wait: anything else would have the event set aside. */
  private waitAfter(failures: number): number {
    try {
      const wait = this.options.backoff?.(failures)
      if (typeof wait === 'number' && wait >= 0) return wait
    } catch (error) {
      this.parts.report(error)
    }
    return backoff(failures)
  }

  private handlerOf(subscription: Subscription): ConsumerOptions['handle'] {
    const { metrics, now } = this.parts
    const { timeout = 10_000 } = this.options
    return async (event, { signal, attempt: attempts }) => {
      try {
        await deliver(subscription, event, { signal, timeout, time: now() })
        metrics.countDelivery(subscription.store, 'delivered')
      } catch (error) {
        if (signal.aborted) throw error
        metrics.countDelivery(subscription.store, 'failed')
        const { reason } = error as { reason: string }
        const value: Failure = {
          position: event.position,
          attempts,
          reason,
          time: new Date(now()).toISOString(),
        }
        await this.ownStore.write({ records: [{ key: failureKeyOf(subscription), value }] })
        throw error
      }
    }
  }
}
