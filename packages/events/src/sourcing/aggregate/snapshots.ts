import type { EventStore, StoredRecord } from '../../store/contract'
import { digestOf } from '../ids'
import { codeOf, type OnError } from '../options'
import { keyOf } from '../records'
import { seal, unseal } from '../sealed'
import { advance, emptyHead, type Head, type Reading } from './head'
import type { Model } from './model'

export const SNAPSHOT_EVERY = 100

/** By a digest, since a subject may be as long as a key. */
export const snapshotKeyOf = (subject: string): string => keyOf('snapshots', digestOf(subject))

/** Reads aggregates of one kind, with snapshots as a cache: no fault of one ever reaches the caller. */
export class Loader {
  constructor(
    private readonly store: EventStore,
    private readonly model: Model,
    private readonly report: OnError,
    private every: number = SNAPSHOT_EVERY,
  ) {}

  async load(subject: string, reading: Reading = {}): Promise<Head> {
    const { store, model } = this
    const { toVersion = Infinity, toTime = Infinity } = reading
    const { record, cached } = this.every === Infinity ? {} : await this.find(subject)
    const fits =
      cached !== undefined && cached.version <= toVersion && Date.parse(cached.updatedAt!) <= toTime

    let count = 0
    const onEvent = (): void => void count++
    const head = await advance(store, model, subject, fits ? cached : emptyHead(model), {
      ...reading,
      onEvent,
    })
    const isPresent = toVersion === Infinity && toTime === Infinity
    if (isPresent && (head.deleted ? record !== undefined : count >= this.every))
      await this.keep(subject, head)
    return head
  }

  private async find(subject: string): Promise<{ record?: StoredRecord; cached?: Head }> {
    let record: StoredRecord | undefined
    try {
      record = await this.store.getRecord(snapshotKeyOf(subject))
      return { record, cached: record && unseal<Head>(this.model, record.value) }
    } catch (error) {
      this.reportFault(error)
      return { record }
    }
  }

  private async keep(subject: string, head: Head): Promise<void> {
    const key = snapshotKeyOf(subject)
    try {
      // The expected version keeps a late snapshot from bringing back the data of a deleted subject.
      await this.store.write(
        head.deleted
          ? { records: [{ key, remove: true }] }
          : { records: [{ key, value: seal(this.model, head) }], expect: { [subject]: head.version } },
      )
    } catch (error) {
      this.reportFault(error)
    }
  }

  /** A race is no fault, and the caller hears of an outage from the read or the write that matters. */
  private reportFault(error: unknown): void {
    const code = codeOf(error)
    // A token for one subtree has no use of records.
    if (code === 'forbidden') this.every = Infinity
    else if (code !== 'conflict' && code !== 'unavailable' && code !== 'store-closed') this.report(error)
  }
}
