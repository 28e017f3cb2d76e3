import { type Action, type DomainContext, withOrigin } from '@ambit/core'
import type { Writes } from './fields/field'
import { PARTING } from './format/parting'
import { HEAD } from './format/records'
import { watchPage } from './page'
import type { Replica } from './replica'
import type { Status } from './status'
import type { PersistStorage, Records, StorageConnection, StorageNotice } from './storages/contract'

const FIRST_RETRY_MS = 1000
const LAST_RETRY_MS = 30_000

/** The last saves of freed instances, by storage and key. The next instance loads after them. */
const FAREWELLS = /* @__PURE__ */ new WeakMap<PersistStorage, Map<string, Promise<unknown>>>()

/** A fault of the storage, which may pass. Any other is one of the data, which trying again would not mend. */
class Outage extends Error {}

type Step = 'load' | 'refresh' | 'save'

interface SyncerOptions {
  readonly domain: DomainContext
  readonly key: string
  readonly storage: PersistStorage
  readonly replica: Replica
  readonly status: Status
}

/**
 * Keeps a replica and a storage in step. It runs one operation at a time, so that none overtakes another, and what
 * changes meanwhile goes into the next save.
 */
export class Syncer {
  private readonly replica: Replica
  private readonly status: Status
  private readonly farewells: Map<string, Promise<unknown>>
  private readonly connection: StorageConnection
  private phase: 'made' | 'started' | 'freed' = 'made'
  private running: Promise<void> | undefined
  /** Rises when the data is erased. An operation from before that has no effect. */
  private era = 0

  private isLeaving = false
  private mustLoad = true
  private readonly stale = new Set<string>()

  private retryMs = FIRST_RETRY_MS
  private retryTimer: ReturnType<typeof setTimeout> | undefined
  private release: (() => void) | undefined
  private stopWatching: (() => void) | undefined

  constructor(private readonly options: SyncerOptions) {
    const { storage, key } = options
    this.replica = options.replica
    this.status = options.status
    this.farewells = FAREWELLS.get(storage) ?? new Map<string, Promise<unknown>>()
    FAREWELLS.set(storage, this.farewells)
    this.connection = storage.connect(key, (notice) => this.hear(notice))
  }

  start(): void {
    if (this.phase !== 'made') return
    this.phase = 'started'
    this.stopWatching = watchPage({
      hidden: () => this.wake(),
      leaving: () => {
        this.isLeaving = true
        this.flush()
      },
      restored: () => {
        this.isLeaving = false
        this.hear('unknown')
      },
    })
    this.wake()
  }

  /** Starts to save what has changed. */
  flush(): void {
    if (this.isLeaving && this.connection.leave && this.replica.isDirty && !this.status.fault) {
      try {
        const text = this.replica.parting()
        if (text !== undefined) this.connection.leave(PARTING, text)
      } catch {
        // If the page lives on, the usual save meets the same fault and reports it.
      }
    }
    this.wake()
  }

  /** Does what is due, from the next microtask on. It does not wait for a retry's timer. */
  private wake(): void {
    if (this.phase !== 'started' || this.running !== undefined) return
    if (this.nextStep() === undefined) return this.holdIfUnsaved()
    const end = this.options.domain.pending()
    this.running = this.run().finally(end)
  }

  /** For `ClearCommand`, whose own transaction has put the states back. */
  erase(): void {
    this.startOver()
    this.replica.isErasing = true
  }

  /** Saves what is left, even if it was never started, with no domain to show anything to. */
  stop(): void {
    const wasStarted = this.phase === 'started'
    this.phase = 'freed'
    clearTimeout(this.retryTimer)
    this.release?.()
    if (!wasStarted && !this.replica.isDirty) return this.connection.close()

    const { key, domain } = this.options
    const end = this.replica.isDirty ? domain.pending() : undefined
    const farewell = Promise.all([this.farewells.get(key), (this.running ??= this.run())]).then(() => {
      if (this.farewells.get(key) === farewell) this.farewells.delete(key)
      this.stopWatching?.()
      this.connection.close()
      if (this.replica.isDirty) this.status.reportLoss()
      end?.()
    })
    this.farewells.set(key, farewell)
  }

  private hear(notice: StorageNotice): void {
    if (notice === 'cleared') {
      const defaults = this.startOver()
      this.options.domain.send(withOrigin('storage', defaults))
    } else if (notice === 'unknown' || notice.includes(HEAD) || notice.includes(PARTING)) {
      this.mustLoad = true
    } else if (this.phase !== 'made' && this.status.fault === undefined) {
      for (const name of notice) this.stale.add(name)
    }
    this.wake()
  }

  private startOver(): Action {
    this.era++
    this.status.fault = undefined
    this.mustLoad = true
    return this.replica.forget()
  }

  private nextStep(previous?: Step): Step | undefined {
    const { isErasing, isDirty } = this.replica
    if (this.phase === 'freed' && !isDirty) return undefined
    if (this.mustLoad && !isErasing) return 'load'
    if (this.status.fault) return undefined
    // Saves and reads take turns, so that neither a busy user nor a busy tab starves the other.
    if (this.stale.size > 0 && !isErasing && !(isDirty && previous === 'refresh')) return 'refresh'
    return isDirty ? 'save' : undefined
  }

  private async run(): Promise<void> {
    clearTimeout(this.retryTimer)
    await this.farewells.get(this.options.key)
    let step: Step | undefined
    while ((step = this.nextStep(step)) !== undefined) {
      const { era } = this
      try {
        await this[step](era)
      } catch (error) {
        if (era !== this.era) continue
        if (error instanceof Outage) {
          this.mustLoad ||= step !== 'save'
          this.status.noteOutage(step, error.cause)
          break
        }
        this.status.noteFault(error)
      }
    }
    this.running = undefined
    if (step === undefined) {
      this.status.endOutage()
      this.retryMs = FIRST_RETRY_MS
    } else this.retryLater()
    this.holdIfUnsaved()
    this.status.show(null)
  }

  private async load(era: number): Promise<void> {
    const { replica, status } = this
    this.mustLoad = false
    this.stale.clear()
    const records = await this.read(undefined)
    if (era !== this.era) return
    if (replica.isBehind(records)) {
      await this.update(era, undefined, (found) => replica.catchUp(found))
      this.mustLoad = true
      return
    }
    replica.showing(() => {
      const defaults = replica.wasErased(records) ? replica.forget() : null
      let loaded: Action = null
      try {
        loaded = replica.load(records)
        status.fault = undefined
      } catch (error) {
        status.noteFault(error)
      }
      status.endOutage('load')
      status.show([defaults, loaded])
    })
  }

  private async refresh(era: number): Promise<void> {
    const names = [...this.stale]
    this.stale.clear()
    const records = await this.read([HEAD, ...names])
    if (era !== this.era) return
    this.replica.showing(() => {
      const action = this.replica.refresh(names, records)
      if (action === undefined) this.mustLoad = true
      else this.status.show(action)
    })
  }

  private async save(era: number): Promise<void> {
    const save = this.replica.save()
    const wasWritten = await this.update(era, save.names, save.decide).finally(save.ended)
    if (era !== this.era) return
    if (!wasWritten) return void (this.mustLoad = true)
    for (const name of save.saved()) this.stale.add(name)
    this.status.endOutage('save')
  }

  private async read(names: readonly string[] | undefined): Promise<Records> {
    try {
      return await this.connection.read(names)
    } catch (cause) {
      throw new Outage('', { cause })
    }
  }

  /** Whether `decide` gave writes. What it throws is kept from the storage, which would take it for its own fault. */
  private async update(
    era: number,
    names: readonly string[] | undefined,
    decide: (found: Records) => Writes | undefined,
  ): Promise<boolean> {
    let writes: Writes | undefined
    let refusal: { readonly error: unknown } | undefined
    try {
      await this.connection.update(names, (found) => {
        writes = refusal = undefined
        try {
          if (era === this.era) writes = decide(found)
        } catch (error) {
          refusal = { error }
        }
        return writes ?? new Map()
      })
    } catch (cause) {
      throw new Outage('', { cause })
    }
    if (refusal !== undefined) throw refusal.error
    return writes !== undefined
  }

  private retryLater(): void {
    if (this.phase === 'freed') return
    this.retryTimer = setTimeout(() => this.wake(), this.retryMs)
    ;(this.retryTimer as { unref?(): void }).unref?.()
    this.retryMs = Math.min(2 * this.retryMs, LAST_RETRY_MS)
  }

  /** `keepFor` must not free the only copy of a change. */
  private holdIfUnsaved(): void {
    if (this.phase === 'started' && this.replica.isDirty) {
      this.release ??= this.options.domain.pending({ awaited: false })
    } else {
      this.release?.()
      this.release = undefined
    }
  }
}
