import {
  type Action,
  AmbitError,
  type DomainContext,
  type Query,
  type State,
  track,
  withOrigin,
} from '@ambit/core'
import { gist, storageError } from './errors'

export type StatusName = 'loading' | 'ready' | 'failed'

interface Shown {
  readonly status: StatusName
  readonly error?: AmbitError
}

/** What is wrong with a module, if anything: for its queries, and once for the store's `onError`. */
export class Status {
  readonly StatusQuery: Query<[], StatusName>
  readonly ErrorQuery: Query<[], AmbitError | undefined>

  /** A fault of the data. While it is set, nothing is saved. */
  fault: AmbitError | undefined
  /** A fault of the storage, and the kind of step that met it. */
  private outage: { readonly step: string; readonly error: AmbitError } | undefined
  private shown: Shown = { status: 'loading' }
  private readonly State: State<Shown>

  constructor(
    private readonly domain: DomainContext,
    private readonly name: string,
    private readonly label: string,
    /** Gives the error of a record that was left out. */
    private readonly damage: () => AmbitError | undefined,
  ) {
    const State = (this.State = domain.state({
      name: `${name}.StatusState`,
      default: this.shown,
      transient: true,
    }))
    track(domain, { name, states: [State], keepOnReset: true })
    this.StatusQuery = domain.query({ name: `${name}.StatusQuery`, impl: ({ get }) => get(State()).status })
    this.ErrorQuery = domain.query({ name: `${name}.ErrorQuery`, impl: ({ get }) => get(State()).error })
  }

  noteOutage(step: string, cause: unknown): void {
    this.outage = { step, error: storageError(`The storage of ${this.label}`, cause) }
  }

  /** With a step, only an outage that such a step met. A read that works says nothing of a full disk. */
  endOutage(step?: string): void {
    if (step === undefined || step === this.outage?.step) this.outage = undefined
  }

  noteFault(cause: unknown): void {
    this.fault =
      cause instanceof AmbitError
        ? cause
        : new AmbitError(
            'load-refused',
            `The store refused the data of ${this.label}: ${gist(cause)}. It is left as it is, and nothing is saved. See the cause.`,
            { reason: 'The saved data could not be loaded.', cause },
          )
  }

  /** Sends what was read together with the status, so that no reader sees one without the other. */
  show(read: Action): void {
    const error = this.fault ?? this.outage?.error ?? this.damage()
    const before = this.shown
    const isNews = before.status === 'loading' || before.error?.message !== error?.message
    if (!isNews && read === null) return
    const shown: Shown = isNews ? { status: error ? 'failed' : 'ready', error } : before
    this.domain.send(withOrigin('storage', [read, this.State().new(shown)]))
    this.shown = shown
    if (isNews && error !== undefined) this.domain.report(error, this.name)
  }

  reportLoss(): void {
    const error = new AmbitError(
      'unsaved-changes',
      `${this.label} was discarded with changes that could not be saved, and they are lost. Do not discard a domain while its StatusQuery is "failed".`,
      { cause: this.fault ?? this.outage?.error },
    )
    this.domain.report(error, this.name)
  }
}
