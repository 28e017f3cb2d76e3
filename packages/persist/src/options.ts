import { type DomainContext, inspectState, type State, type Writable } from '@ambit/core'
import { codecsOf, type Types } from '@ambit/core/serialize'
import { invalidOptions, quote } from './errors'
import type { Field } from './fields/field'
import { RowsField } from './fields/rows-field'
import { ValueField } from './fields/value-field'
import { isVersion } from './format/records'
import { type PersistStorage, StorageExtern } from './storages/contract'

export type States = Readonly<Record<string, Writable>>

/** What a migration sees: each state's value, and each collection's rows in order. */
type DataOf<S extends States> = {
  -readonly [Name in keyof S]: S[Name] extends State<infer T>
    ? T
    : S[Name] extends { readonly put: (row: infer Row) => unknown }
      ? Row[]
      : unknown
}

/**
 * Takes the data of the version before, and returns that of its own. `old` has today's type, unless you annotate it
 * with the one that it had.
 */
type Migration<Data> = ((old: Data) => object) | CallableFunction

/** The options of `persist`. */
export interface PersistOptions<S extends States = States> {
  /** The states and collections to save, by the names to store them under. */
  readonly states: S
  /** What the data is kept under. By default the domain's name with its argument. */
  readonly key?: string
  /** The version of the data's shape: a whole number, by default 1. */
  readonly version?: number
  /** By the version that each leads to. */
  readonly migrations?: Readonly<Record<number, Migration<DataOf<S>>>>
  /** The app's own classes, as for `serialize`. */
  readonly types?: Types
}

/** What one `persist` stores, and how. */
export interface Layout {
  readonly label: string
  readonly fields: ReadonlyMap<string, Field>
  readonly version: number
  readonly migrations: Readonly<Partial<Record<number, CallableFunction>>>
  readonly types: Types | undefined
}

const isRecord = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** Checks what the types cannot, and what callers in JavaScript may get wrong. */
export function layoutOf<S extends States>(domain: DomainContext, options: PersistOptions<S>): Layout {
  if (typeof domain?.getExtern !== 'function')
    throw invalidOptions(
      'persist',
      "needs a domain's context: the first argument of the `impl` of defineDomain",
    )
  const refuse = (remedy: string): Error => invalidOptions(`persist in ${domain.info.id}`, remedy)
  if (!isRecord(options?.states) || Object.keys(options.states).length === 0)
    throw refuse('needs `states` by the names to store them under, as in { todos: Todos }')

  const { states, key, version = 1, migrations = {}, types } = options
  if (key !== undefined && (typeof key !== 'string' || key === '')) throw refuse('needs a string as `key`')
  if (!isVersion(version))
    throw refuse(`needs a whole number from 1 as \`version\`, but got ${quote(version)}`)
  if (!isRecord(migrations)) throw refuse('needs `migrations` by version, as in { 2: (old) => next }')
  for (const [step, migration] of Object.entries(migrations)) {
    if (typeof migration !== 'function') throw refuse(`needs a function as the migration ${quote(step)}`)
    if (!isVersion(Number(step) - 1) || Number(step) > version)
      throw refuse(
        `has the migration ${quote(step)}, which would never run. Number each by the version that it leads to, from 2 up to \`version\`, which is ${version}`,
      )
  }
  codecsOf(types)
  if (new Set(Object.values(states)).size < Object.keys(states).length)
    throw refuse('lists one state under two names')

  const fields = new Map<string, Field>()
  for (const [name, state] of Object.entries(states)) {
    const Kind = inspectState(state).kind === 'collection' ? RowsField : ValueField
    fields.set(name, new Kind(name, state, types))
  }
  const label = key === undefined ? domain.info.id : `${domain.info.id} (key ${quote(key)})`
  return { label, fields, version, migrations, types }
}

export function storageOf(domain: DomainContext, label: string): PersistStorage | null {
  const storage = domain.getExtern(StorageExtern) ?? null
  if (storage === null || typeof storage.connect === 'function') return storage
  throw invalidOptions(
    `persist in ${label}`,
    "needs a storage in StorageExtern, as in StorageExtern.impl(indexedDbStorage('my-app'))",
  )
}
