import { AmbitError } from '@ambit/core'
import { deserialize, serialize } from '@ambit/core/serialize'
import { gist, quote, unreadable } from './errors'
import type { Writes } from './fields/field'
import { compareSlots, type Slot } from './fields/row-list'
import { addressOf, DEFAULTS, HEAD, type Head, headText, parseRow } from './format/records'
import type { Layout } from './options'
import type { Records } from './storages/contract'

type Data = Map<string, unknown>

/** The defaults of the fields that may have no records, so that a later version's migration gets them as they were. */
export function defaultsText({ fields, types }: Layout, collections: readonly string[]): string {
  const entries = [...fields.values()].flatMap((field) => {
    if (collections.includes(field.name)) return []
    try {
      const value = field.details.default
      return value === undefined ? [] : [[field.name, serialize(value, { types })]]
    } catch {
      // A default need not be storable, since it is never saved for its own sake.
      return []
    }
  })
  return JSON.stringify(entries)
}

/** The writes that bring all of a module's records up to its version. If anything is amiss, it throws. */
export function migrate(layout: Layout, head: Head, records: Records): Writes {
  const { saved, defaults } = readData(layout, head, records)
  const old = new Map([...defaults, ...saved])
  // Noted now, since a migration may change in place what it is given.
  const untouched = new Map(
    [...defaults]
      .filter(([name]) => !saved.has(name))
      .map(([name, value]) => [name, serialize(value, layout)]),
  )

  let version = head.version
  try {
    let data: object = Object.fromEntries(old)
    while (version < layout.version) data = runStep(layout.migrations[++version], data)
    const next: Data = new Map(Object.entries(data))
    for (const [name, value] of next) {
      if (!layout.fields.has(name) && !old.has(name))
        throw new Error(`${quote(name)} is not among the \`states\``)
      // What the user never changed goes on following the default.
      const isDefault = untouched.has(name) && untouched.get(name) === serialize(value, layout)
      if (isDefault || (value === undefined && !saved.has(name))) next.delete(name)
    }
    return writesFor(layout, head, records, next)
  } catch (cause) {
    throw new AmbitError(
      'migration-failed',
      `The data of ${layout.label} cannot be migrated from version ${head.version} to ${version}: ${gist(cause)}. It is left as it is, and nothing is saved. Mend \`migrations\`.`,
      { reason: 'The saved data could not be brought up to date.', cause },
    )
  }
}

function runStep(migration: CallableFunction | undefined, old: object): object {
  if (migration === undefined) throw new Error('There is no migration to that version')
  const next = (migration as (old: object) => unknown)(old)
  if (next instanceof Promise) {
    next.catch(() => {})
    throw new Error('It returned a promise, and must be synchronous')
  }
  // A Map, for one, has no properties, and would erase everything.
  if (Object.prototype.toString.call(next) !== '[object Object]')
    throw new Error('It must return an object, with a property for each state')
  return next as object
}

function readData({ label, types }: Layout, head: Head, records: Records): { saved: Data; defaults: Data } {
  const decode = (text: string): unknown => deserialize<unknown>(text, { types })
  const saved: Data = new Map()
  const defaults: Data = new Map()
  const lists = new Map(head.collections.map((name) => [name, [] as Slot[]]))
  for (const [name, text] of records) {
    try {
      const { field, key } = addressOf(name) ?? {}
      if (name === DEFAULTS) {
        for (const [state, body] of JSON.parse(text) as [string, string][]) defaults.set(state, decode(body))
      } else if (field !== undefined) {
        const slots = lists.get(field)
        if ((key === undefined) !== (slots === undefined)) throw new Error('It does not match the head')
        const row = slots && parseRow(text)
        if (row) slots.push({ key: key!, order: row.order, row: decode(row.body) })
        else saved.set(field, decode(text))
      }
    } catch (cause) {
      throw unreadable(`${name} in ${label}`, cause)
    }
  }
  for (const [name, slots] of lists)
    saved.set(
      name,
      slots.sort(compareSlots).map(({ row }) => row),
    )
  return { saved, defaults }
}

function writesFor(layout: Layout, head: Head, records: Records, next: Data): Writes {
  const { fields, version } = layout
  const collections = [...next.keys()].filter((name) =>
    fields.has(name) ? fields.get(name)!.details.kind === 'collection' : head.collections.includes(name),
  )
  const writes: Writes = new Map([
    [HEAD, headText({ version, epoch: head.epoch, collections })],
    [DEFAULTS, defaultsText(layout, collections)],
  ])
  for (const name of records.keys()) {
    const field = addressOf(name)?.field
    // Data that was passed on, and that no state takes, stays as it is.
    if (field !== undefined && (fields.has(field) || !next.has(field))) writes.set(name, undefined)
  }
  for (const [name, value] of next) {
    for (const [record, text] of fields.get(name)?.recordsOf(value) ?? []) writes.set(record, text)
  }
  return writes
}
