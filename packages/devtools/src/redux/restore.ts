import { AmbitError, type applyChanges, inspectState, type Writable } from '@ambit/core'
import { deserialize, type Types } from '@ambit/core/serialize'
import { isObject } from '../values/parts'
import { preview } from '../values/preview'
import { FORMAT_VERSION, NOTES, type Notes } from './mirror'

type ChangeToApply = Parameters<typeof applyChanges>[0][number]

export interface Restoration {
  readonly changes: ChangeToApply[]
  /** The domains and states that the tree names, but that cannot be put back. */
  readonly leftOut: string[]
}

export function invalidImport(problem: string): AmbitError {
  return new AmbitError('invalid-import', `${problem} Import a file that was exported from this app.`)
}

export function notesOf(tree: unknown): Notes {
  const notes = isObject(tree) ? tree[NOTES] : undefined
  if (!isObject(notes) || typeof notes.version !== 'number')
    throw invalidImport('This state is not that of an Ambit store.')
  if (notes.version <= FORMAT_VERSION) return notes as unknown as Notes
  throw new AmbitError(
    'newer-format',
    `The state has format ${notes.version}, and this Ambit reads up to ${FORMAT_VERSION}. Load the newer build of the app.`,
  )
}

const own = (record: unknown, key: string): unknown =>
  isObject(record) && Object.hasOwn(record, key) ? record[key] : undefined

/** The changes that give the live states the values of a tree. States that it does not name are left alone. */
export function restorationOf(
  tree: unknown,
  targets: Map<string, Map<string, Writable>>,
  types: Types | undefined,
): Restoration {
  const { exact } = notesOf(tree)
  const changes: ChangeToApply[][] = []
  const leftOut: string[] = []
  for (const [id, states] of Object.entries(tree as object)) {
    if (id === NOTES) continue
    if (!isObject(states)) throw invalidImport(`The states of ${preview(id)} are damaged.`)
    for (const [name, json] of Object.entries(states)) {
      const target = targets.get(id)?.get(name)
      const text = own(own(exact, id), name)
      if (target === undefined || text === null) leftOut.push(`${id}.${name}`)
      else changes.push(changesTo(target, typeof text === 'string' ? deserialize(text, { types }) : json))
    }
  }
  return { changes: changes.flat(), leftOut }
}

function changesTo(target: Writable, value: unknown): ChangeToApply[] {
  const state = inspectState(target)
  const { keyOf } = state
  if (keyOf === undefined) {
    // That is how a deferred state looks before its first write.
    const isUnwritten = value === undefined && state.default === undefined
    return [{ kind: isUnwritten ? 'removed' : 'updated', target, after: value }]
  }
  if (!Array.isArray(value))
    throw invalidImport(`${state.domain.name}.${state.name} needs rows, but got ${preview(value)}.`)
  const rows: unknown[] = value
  const keys = rows.map(keyOf)
  const kept = new Set(keys)
  const gone = (state.value as unknown[]).map(keyOf).filter((key) => !kept.has(key))
  return [
    ...gone.map((key) => ({ kind: 'removed', target, key }) as const),
    ...keys.map((key, index) => ({ kind: 'moved', target, key, after: rows[index], to: { index } }) as const),
  ]
}
