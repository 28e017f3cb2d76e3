import { type Action, type AmbitError, applyDefaults, type RowKey } from '@ambit/core'
import { newer, unreadable } from './errors'
import type { Field, Texts, Writes } from './fields/field'
import { carryOut, PARTING, partingText } from './format/parting'
import { addressOf, DEFAULTS, HEAD, type Head, headText, parseHead, randomId } from './format/records'
import { defaultsText, migrate } from './migration'
import type { Layout } from './options'
import type { Records } from './storages/contract'

/** The unsaved changes of one moment, on their way to the storage. */
export interface Save {
  /** What `decide` must see. `undefined` means every record. */
  readonly names: readonly string[] | undefined
  /** `undefined` if the records must be loaded again first. It throws rather than overwrite what it cannot read. */
  decide(found: Records): Writes | undefined
  /** The text of a parting save, unless that would replace a record which must be spared. */
  parting(): string | undefined
  /** The storage has answered, one way or the other. */
  readonly ended: () => void
  /** Returns the names of the records that should be read again. */
  saved(): readonly string[]
}

interface StoredHead {
  readonly text: string
  readonly value: Head
}

/** What this tab knows of a module's records, and what it has yet to write. It does no I/O. */
export class Replica {
  private head: StoredHead | undefined
  /** The head of a save that the storage has been given, and has not answered yet. */
  private landing: StoredHead | undefined
  /** Of the last head that could be read, even if a newer version wrote it. */
  private epoch: string | undefined
  /** Set from a `ClearCommand` until the save that erases. */
  isErasing = false
  private isLoaded = false

  constructor(private readonly layout: Layout) {}

  get isDirty(): boolean {
    return this.isErasing || [...this.layout.fields.values()].some((field) => field.isDirty)
  }

  /** The error of a record that cannot be read, if there is one. */
  get damage(): AmbitError | undefined {
    for (const field of this.layout.fields.values()) for (const error of field.damage.values()) return error
    return undefined
  }

  /** Forgets the records and the unsaved changes. Returns the action that does the same to the states. */
  forget(): Action {
    const fields = [...this.layout.fields.values()]
    this.head = this.landing = this.epoch = undefined
    this.isErasing = this.isLoaded = false
    for (const field of fields) field.forget()
    return applyDefaults(fields.map(({ target }) => target))
  }

  /** Whether the records were erased since this tab last read them, whatever has been saved since. */
  wasErased(records: Records): boolean {
    return this.epoch !== undefined && this.epoch !== this.headOf(records)?.epoch
  }

  /** Whether there is a parting save to carry out or a migration to run, before the records can be loaded. */
  isBehind(records: Records): boolean {
    const { version } = this.layout
    const found = this.headOf(records)?.version ?? version
    return found < version || (found === version && records.has(PARTING))
  }

  /** One of the two. Nothing, if another tab has done them meanwhile. */
  catchUp(records: Records): Writes {
    if (!this.isBehind(records)) return new Map()
    if (records.has(PARTING)) return carryOut(records, this.layout.label)
    const head = this.headOf(records)!
    this.epoch ??= head.epoch
    return migrate(this.layout, head, records)
  }

  /** Runs what reads records and shows them. If the store refuses, the next load must not take them for shown. */
  showing(run: () => void): void {
    const restorers = [...this.layout.fields.values()].map((field) => field.checkpoint?.())
    try {
      run()
    } catch (error) {
      for (const restore of restorers) restore?.()
      throw error
    }
  }

  /** Takes every record. Returns the action that shows them, with the unsaved changes on top. */
  load(records: Records): Action {
    const { label, version, fields } = this.layout
    const head = this.headOf(records)
    this.epoch = head?.epoch
    if (head !== undefined && head.version > version)
      throw newer('newer-version', label, head.version, version)

    const texts = this.byField(records.keys(), records)
    for (const field of fields.values()) assertKind(field, head, texts.get(field.name))
    this.head = head && { text: records.get(HEAD)!, value: head }
    this.isLoaded = true
    return [...fields].map(([name, field]) =>
      field.load(texts.get(name) ?? new Map(), isSaved(this.head, name)),
    )
  }

  /** Takes the named records and the head. `undefined` if the head has changed, which calls for a `load`. */
  refresh(names: Iterable<string>, records: Records): Action | undefined {
    if (records.get(HEAD) !== this.head?.text) return undefined
    return [...this.byField(names, records)].map(([name, texts]) =>
      this.layout.fields.get(name)!.refresh(texts),
    )
  }

  /** The text of a parting save. It will be carried out after the save that is landing, and must fit that one's head. */
  parting(): string | undefined {
    return this.save(this.isErasing ? undefined : (this.landing ?? this.head)).parting()
  }

  save(head = this.head): Save {
    const { layout, isErasing } = this
    const dirty = [...layout.fields.values()].filter((field) => field.isDirty)
    const batches = dirty.map((field) => field.batch(isSaved(head, field.name)))
    const added = dirty.flatMap(({ name, details }) =>
      details.kind === 'collection' && !isSaved(head, name) ? [name] : [],
    )
    const value = {
      version: layout.version,
      epoch: head?.value.epoch ?? randomId(),
      collections: [...(head?.value.collections ?? []), ...added],
    }
    const next =
      dirty.length > 0 && (head === undefined || added.length > 0) ? { text: headText(value), value } : head
    // Web Storage shows other tabs one record at a time, so a head comes before its records and goes after them.
    const headWrites = (): Writes =>
      new Map(
        next === head
          ? []
          : [
              [HEAD, next!.text],
              [DEFAULTS, defaultsText(layout, value.collections)],
            ],
      )

    return {
      names: isErasing ? undefined : [HEAD, PARTING, ...batches.flatMap(({ names }) => names)],
      decide: (found) => {
        if (!isErasing && (found.get(HEAD) !== head?.text || found.has(PARTING))) return undefined
        const writes = headWrites()
        if (isErasing) {
          for (const name of found.keys()) if (name !== HEAD && !writes.has(name)) writes.set(name, undefined)
          if (next === undefined && found.has(HEAD)) writes.set(HEAD, undefined)
        }
        for (const batch of batches) batch.write(isErasing ? new Map() : found, writes)
        this.landing = next
        return writes
      },
      ended: () => void (this.landing = undefined),
      parting: () => {
        if (!this.isLoaded && !isErasing) return undefined
        const writes = headWrites()
        for (const batch of batches) batch.overwrite(writes)
        const spared = dirty.flatMap(({ damage, misfits }) => [...damage.keys(), ...misfits])
        return spared.some((name) => writes.has(name))
          ? undefined
          : partingText(head?.text, isErasing, writes)
      },
      saved: () => {
        this.head = next
        this.epoch = next?.value.epoch
        this.isErasing = false
        return batches.flatMap((batch) => batch.saved())
      },
    }
  }

  private headOf(records: Records): Head | undefined {
    const isEmpty = records.size === Number(records.has(PARTING))
    return isEmpty ? undefined : parseHead(records.get(HEAD), this.layout.label)
  }

  /** Records that belong to none of the fields are left alone. */
  private byField(
    names: Iterable<string>,
    records: Records,
  ): Map<string, Map<RowKey | undefined, string | undefined>> {
    const result = new Map<string, Map<RowKey | undefined, string | undefined>>()
    for (const name of names) {
      const address = addressOf(name)
      if (address === undefined || !this.layout.fields.has(address.field)) continue
      if (!result.has(address.field)) result.set(address.field, new Map())
      result.get(address.field)!.set(address.key, records.get(name))
    }
    return result
  }
}

function isSaved(head: StoredHead | undefined, collection: string): boolean {
  return head?.value.collections.includes(collection) ?? false
}

/** Saved in the other kind's way, a field's new records would lie beside its old ones, and no build could read both. */
function assertKind({ name, label, details }: Field, head: Head | undefined, texts: Texts = new Map()): void {
  const isListed = head?.collections.includes(name) ?? false
  const hasValue = texts.has(undefined)
  if (!isListed && texts.size > Number(hasValue))
    throw unreadable(label, 'It has rows, and the head does not list it as a collection')
  if (details.kind === 'state' && isListed) throw unreadable(label, 'It was saved as a collection')
  if (details.kind === 'collection' && hasValue) throw unreadable(label, 'It was saved as a plain state')
}
