import { type Action, type DomainContext, type ReadContext, type State, track, withOrigin } from '@ambit/core'
import { Follower, type Following } from '../follower'
import { codeOf, type Fault, type OnError } from '../options'

export interface SyncStatus {
  /**
   * `loading`: nothing is known yet. `syncing`: there is something to send or to fetch. `offline`: the store cannot be
   * reached. `failed`: it answers with an error. Both of those are tried again, and nothing is lost meanwhile.
   */
  readonly status: 'loading' | 'syncing' | 'synced' | 'offline' | 'failed'
  /** How many commands wait for the store. */
  readonly pending: number
  /** Why it is `offline` or `failed`; or else, why the outbox could not keep a command. */
  readonly error?: unknown
}

interface Contact {
  readonly status: 'none' | 'current' | 'offline' | 'failed'
  readonly error?: unknown
  readonly outboxError?: unknown
}

type Source = Pick<Following, 'store' | 'subject' | 'filter' | 'position' | 'step'>

/** A module's tie to its event store: the loop that follows it, and what the domain is told of that. */
export class Link {
  /** Whether the last step went well, and the network has not changed since. */
  isSound = false

  private contact: Contact
  private readonly State: State<Contact>
  private follower: Follower | undefined
  private release: (() => void) | undefined
  private isBusy = false

  readonly report: OnError = (error) => this.domain.report(error, this.name)

  constructor(
    private readonly domain: DomainContext,
    private readonly name: string,
    hasStore: boolean,
  ) {
    this.contact = { status: hasStore ? 'none' : 'current' }
    this.State = domain.state({ name: `${name}.ContactState`, default: this.contact, transient: true })
    track(domain, { name, states: [this.State], keepOnReset: true })
    domain.onFree(() => this.stop())
  }

  statusOf({ get }: ReadContext, isKnown: boolean, pending: number): SyncStatus {
    const { status, error, outboxError } = get(this.State())
    if (status === 'offline' || status === 'failed') return { status, pending, error }
    const progress = !isKnown ? 'loading' : status === 'none' || pending > 0 ? 'syncing' : 'synced'
    return { status: progress, pending, ...(outboxError !== undefined && { error: outboxError }) }
  }

  get isStarted(): boolean {
    return this.follower !== undefined
  }

  get hasNews(): boolean {
    return this.follower?.hasNews === true
  }

  start(source: Source): void {
    const step: Source['step'] = async (signal) => {
      this.isBusy = false
      const wait = await source.step(signal)
      this.isBusy ||= wait !== undefined
      return wait
    }
    // Being offline is a status, and no fault.
    const report: OnError = (error) => void (isOffline(error) || this.report(error))
    this.follower = new Follower({
      ...source,
      step,
      report,
      label: this.name,
      onRewind: this.probe,
      onStep: (fault) => this.stepped(fault),
    })
    void this.follower.stopped.then(() => this.rest())
    globalThis.addEventListener?.('online', this.probe)
    globalThis.addEventListener?.('offline', this.probe)
    this.wake()
  }

  /** Runs a step soon. `store.settled()` waits until the work is done, or has failed. */
  wake(): void {
    if (this.follower === undefined || this.follower.isStopped) return
    this.isBusy = true
    this.release ??= this.domain.pending()
    this.follower.wake()
  }

  /** Sends what the store has said, together with the status, so that no reader sees one without the other. */
  show(action: Action, contact: Partial<Contact> = {}): void {
    this.contact = { ...this.contact, ...contact }
    this.domain.send(withOrigin('peer', [action, this.State().new(this.contact)]))
  }

  /** `show` for what has just come from the store. */
  heard(action: Action): void {
    this.show(action, { status: 'current', error: undefined })
  }

  private readonly probe = (): void => {
    this.isSound = false
    this.wake()
  }

  private stepped({ count, error }: Fault): void {
    this.isSound = count === 0
    if (count > 0) this.show(null, { status: isOffline(error) ? 'offline' : 'failed', error })
    if (count > 0 || !this.isBusy) this.rest()
  }

  private rest(): void {
    this.release?.()
    this.release = undefined
  }

  private stop(): void {
    globalThis.removeEventListener?.('online', this.probe)
    globalThis.removeEventListener?.('offline', this.probe)
    void this.follower?.stop()
  }
}

const isOffline = (error: unknown): boolean => codeOf(error) === 'unavailable'
