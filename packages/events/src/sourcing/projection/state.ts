import type { EventStore } from '../../store/contract'
import { Follower, type Following } from '../follower'
import {
  checkOptions,
  checkStore,
  codeOf,
  FUNCTION,
  isObject,
  MILLISECONDS,
  type OnError,
  quote,
} from '../options'
import { FORMAT, keyOf } from '../records'
import { seal, unseal } from '../sealed'
import { type Progress, type Projection, type View, viewOf } from './define'
import { projectionReporter, type ProjectionRun, runOf } from './running'

export interface StartProjectionOptions {
  /** The least milliseconds between two saves. By default 1,000. It also saves when it stops. */
  readonly saveEvery?: number
  /** Hears of an event that `evolve` throws on, which is tried until it works, and of trouble with the store. */
  readonly onError?: OnError
}

export interface RunningProjection<State> extends ProjectionRun {
  readonly state: State
  /** Of the last event in `state`. */
  readonly position: number
}

/** A long replay saves its progress after this many events. */
const BATCH = 10_000

/** Keeps a projection's state in memory, and in one record together with its checkpoint. */
class Keeper {
  /** It moves only when `progress` has reached the end, so it holds whole appends and outlasts a rebuild. */
  shown: Progress
  progress: Progress
  mustRebuild = false
  /** Its own progress counts for nothing: it goes on from what is stored. */
  mustReload = false

  private readonly key: string
  private revision: string | null = null
  private isLoaded = false
  /** The record is that of a newer build, which would have to start again if this one wrote over it. */
  private isOutdated = false
  private saved: Progress | undefined
  private savedAt = -Infinity

  constructor(
    private readonly store: EventStore,
    private readonly view: View,
    private readonly saveEvery: number,
  ) {
    this.key = keyOf('projections', view.name)
    this.shown = this.progress = this.saved = view.start()
  }

  async load(): Promise<void> {
    const record = await this.store.getRecord(this.key)
    const { version = 0, format = 0 } = isObject(record?.value) ? record.value : {}
    this.revision = record?.revision ?? null
    this.isOutdated = (version as number) > this.view.version || (format as number) > FORMAT
    this.isLoaded = true
    const found = unseal<Progress>(this.view, record?.value)
    if (found !== undefined) this.progress = this.saved = found
  }

  async step(signal: AbortSignal): Promise<number | void> {
    const { store, view } = this
    if (this.mustReload) [this.progress, this.isLoaded, this.mustReload] = [view.start(), false, false]
    if (!this.isLoaded || this.mustRebuild) await this.load()
    if (this.mustRebuild) this.progress = view.start()
    const isRebuilding = this.mustRebuild
    this.mustRebuild = false
    if (isRebuilding) await this.save(true)

    let count = 0
    const range = { ...view.filter, after: this.progress.position, limit: BATCH, signal }
    for await (const event of store.read(view.subject, range)) {
      this.progress = view.next(this.progress, event)
      count++
    }
    if (count < BATCH) this.shown = this.progress
    const wait = this.savedAt + this.saveEvery - performance.now()
    if (wait <= 0) await this.save()
    if (count === BATCH) return 0
    return wait > 0 && this.saved !== this.progress && !this.isOutdated ? wait : undefined
  }

  async save(isForced = false): Promise<void> {
    const { store, view, key, progress } = this
    if (this.isOutdated || !this.isLoaded || this.saved === progress) return
    const value = { ...seal(view, progress), version: view.version }
    try {
      const expect = isForced ? undefined : this.revision
      this.revision = (await store.write({ records: [{ key, value, expect }] })).revision
      this.saved = progress
    } catch (error) {
      if (codeOf(error) !== 'conflict') throw error
      // Another process has saved, perhaps after a rebuild. The next step goes on from its state.
      this.isLoaded = false
    }
    this.savedAt = performance.now()
  }
}

/**
 * Runs a projection from its saved state, and resolves once that is loaded. Each event goes into the state exactly
 * once. Many processes may run it: each holds the whole state.
 *
 * @example
 * const takings = await startProjection(events, Takings)
 * await takings.caughtUp()
 * takings.state
 */
export async function startProjection<State>(
  store: EventStore,
  projection: Projection<State>,
  options: StartProjectionOptions = {},
): Promise<RunningProjection<State>> {
  checkStore('startProjection', store)
  const view = viewOf('startProjection', projection)
  const label = `The projection ${quote(view.name)}`
  checkOptions(label, options, {}, { saveEvery: MILLISECONDS, onError: FUNCTION })
  const report = projectionReporter(label, options.onError)
  const keeper = new Keeper(store, view, options.saveEvery ?? 1000)
  await keeper.load()
  keeper.shown = keeper.progress

  const { subject, filter } = view
  const position = (): number => keeper.progress.position
  const following: Following = {
    label,
    store,
    subject,
    filter,
    report,
    position,
    onRewind: () => (keeper.mustReload = true),
    step: (signal) => keeper.step(signal),
  }
  const follower = new Follower(following)
  return {
    ...runOf(following, follower, () => (keeper.mustRebuild = true)),
    get state() {
      return keeper.shown.state as State
    },
    get position() {
      return keeper.shown.position
    },
    async stop() {
      await follower.stop()
      await keeper.save().catch(report)
    },
  }
}
