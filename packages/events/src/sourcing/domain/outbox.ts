import { deserialize } from '@ambit/core/serialize'
import type { EventStore, RecordWrite, StoredRecord } from '../../store/contract'
import type { Head } from '../aggregate/head'
import { type Model, modelOf } from '../aggregate/model'
import { type AnyAggregate, commandsOf, unknownCommand } from '../aggregate/root'
import { digestOf } from '../ids'
import { checkStore, type OnError } from '../options'
import { below, FORMAT, keyOf, sortable, valueOf } from '../records'
import { seal, unseal } from '../sealed'
import type { Entry } from './decisions'

interface EntryRecord extends Omit<Entry, 'arg'> {
  readonly subject: string
  /** Rises from each command to the next, even if the clock goes back. */
  readonly order: number
}

const commandsKeyOf = (model: Model): string => keyOf('outbox', digestOf(model.subject))

/** The waiting commands and the last known state of one aggregate, in a store on this device. */
export class Outbox {
  private readonly prefix: string
  private readonly headKey: string
  /** Of the commands that it is known to hold. */
  private readonly keys = new Map<Entry, string>()
  /** Of settled commands that it has failed to remove so far. */
  private readonly stale = new Set<string>()
  private order = 0
  private head: Head | undefined

  constructor(
    private readonly store: EventStore,
    private readonly aggregate: AnyAggregate,
    private readonly model: Model,
    private readonly subject: string,
    private readonly report: OnError,
  ) {
    this.prefix = below(`${commandsKeyOf(model)}/${digestOf(subject)}`)
    this.headKey = keyOf('replicas', digestOf(subject))
  }

  async load(): Promise<{ head: Head | undefined; entries: Entry[] }> {
    // The state first. If another tab settles a command in between, it is then missing for a moment, and never shows twice.
    this.head = unseal<Head>(this.model, (await this.store.getRecord(this.headKey))?.value)
    const found = new Map<Entry, string>()
    for await (const record of this.store.records(this.prefix)) {
      try {
        found.set(this.entryOf(record), record.key)
      } catch (error) {
        // It stays where it is, for a build that can read it.
        this.report(error)
      }
    }
    for (const [entry, key] of found) this.keys.set(entry, key)
    return { head: this.head, entries: [...found.keys()] }
  }

  holds(entry: Entry): boolean {
    return this.keys.has(entry)
  }

  /** Whether another tab, which shares the outbox, has settled a command. */
  async hasLost(entry: Entry): Promise<boolean> {
    const key = this.keys.get(entry)
    return key !== undefined && (await this.store.getRecord(key)) === undefined
  }

  /** Makes it hold these commands and no other of its own. A command goes in one write with the state that takes it in. */
  async save(entries: readonly Entry[], head: Head | undefined): Promise<void> {
    const wanted = new Set(entries)
    for (const [entry, key] of this.keys)
      if (!wanted.has(entry) && this.keys.delete(entry)) this.stale.add(key)
    const added = entries.filter((entry) => !this.keys.has(entry))
    for (let from = 0; from < added.length; from += 1000) {
      const puts = new Map(added.slice(from, from + 1000).map((entry) => [entry, this.recordOf(entry)]))
      await this.store.write({ records: [...puts.values()] })
      for (const [entry, { key }] of puts) this.keys.set(entry, key)
    }

    const records: RecordWrite[] = Array.from(this.stale, (key) => ({ key, remove: true }))
    if (head !== undefined && head !== this.head) records.push(...this.copyOf(head))
    if (records.length > 0) await this.store.write({ records })
    this.stale.clear()
    this.head = head
  }

  private copyOf(head: Head): RecordWrite[] {
    try {
      return [{ key: this.headKey, value: seal(this.model, head) }]
    } catch (error) {
      this.report(error)
      return []
    }
  }

  private recordOf({ id, name, text, actor, time }: Entry): RecordWrite {
    const order = (this.order = Math.max(this.order + 1, Date.parse(time)))
    const value = { format: FORMAT, subject: this.subject, order, id, name, text, actor, time }
    return { key: `${this.prefix}${sortable(order)}/${id}`, value }
  }

  private entryOf(record: StoredRecord): Entry {
    const { order, id, name, text, actor, time } = valueOf<EntryRecord>(record)
    this.order = Math.max(this.order, order)
    const known = commandsOf(this.model, this.aggregate)
    if (!known.includes(name)) throw unknownCommand(`${this.model.name}, whose outbox keeps it,`, name, known)
    return { id, name, text, actor, time, arg: deserialize(text, { types: this.model.types }) }
  }
}

/**
 * The ids of the aggregates of one kind that have commands in an outbox. Those are sent only while their domain is
 * ignited, so ignite these when the app starts.
 */
export async function unsentIds(outbox: EventStore, aggregate: AnyAggregate): Promise<string[]> {
  checkStore('unsentIds', outbox)
  const model = modelOf('unsentIds', aggregate)
  const ids = new Set<string | undefined>()
  for await (const record of outbox.records(below(commandsKeyOf(model))))
    ids.add(model.idOf(valueOf<EntryRecord>(record).subject))
  return [...ids].filter((id) => id !== undefined)
}
