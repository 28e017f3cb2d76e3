import { unreadable } from '../errors'
import type { Writes } from '../fields/field'
import type { Records } from '../storages/contract'
import { HEAD } from './records'

/**
 * A save reads before it writes, and a page that is closing gets no answer to a read. So such a page writes its save
 * into this one record, which overwrites no data, and whoever comes next carries it out before anything else.
 */
export const PARTING = 'parting'

interface Parting {
  /** The text of the head that the writes were made for. */
  readonly head: string | null
  /** Whether every record is erased first, whatever the head. */
  readonly erase: boolean
  readonly writes: readonly (readonly [name: string, text: string | null])[]
}

export function partingText(head: string | undefined, erase: boolean, writes: Writes): string {
  // In an array, JSON writes `undefined` as `null`.
  return JSON.stringify({ head: head ?? null, erase, writes: [...writes] })
}

/** The writes that carry out a parting save. They drop one that an erasure or a migration has overtaken. */
export function carryOut(records: Records, label: string): Writes {
  const { head, erase, writes } = parse(records.get(PARTING)!, label)
  const result: Writes = new Map([[PARTING, undefined]])
  if (!erase && head !== (records.get(HEAD) ?? null)) return result
  if (erase) for (const name of records.keys()) result.set(name, undefined)
  for (const [name, text] of writes) result.set(name, text ?? undefined)
  return result
}

function parse(text: string, label: string): Parting {
  const isText = (value: unknown): boolean => value === null || typeof value === 'string'
  const isWrite = (write: unknown): boolean =>
    Array.isArray(write) && typeof write[0] === 'string' && write[0] !== PARTING && isText(write[1])
  try {
    const parting = JSON.parse(text) as Parting
    if (isText(parting.head) && typeof parting.erase === 'boolean' && parting.writes.every(isWrite))
      return parting
    throw new Error('It has the wrong shape')
  } catch (cause) {
    throw unreadable(`the parting save of ${label}`, cause)
  }
}
