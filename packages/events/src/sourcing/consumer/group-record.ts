import { AmbitError } from '@ambit/core'
import type { EventFilter } from '../../store/query'
import { quote } from '../options'
import { keyOf } from '../records'

/** Sagas run on groups too, under names of their own. */
export interface GroupName {
  readonly kind: 'consumers' | 'sagas'
  readonly name: string
}

export interface Partition {
  /** Every event of the partition up to here is handled. */
  readonly position: number
  /** The token of the member that works on it. */
  readonly owner: string | null
}

export interface MemberEntry {
  readonly name: string
  /** Tells apart two runs under one name. */
  readonly token: string
  /** The member's clock when it last wrote. */
  readonly beat: number
  readonly lease: number
}

/** All that the members of a group share. They change it only by compare-and-set, so a partition has one owner. */
export interface GroupRecord {
  readonly format: number
  readonly subject: string
  readonly types?: readonly string[]
  readonly partitions: readonly Partition[]
  readonly members: readonly MemberEntry[]
}

export const groupKeyOf = ({ kind, name }: GroupName): string => keyOf(kind, name)
export const lettersKeyOf = ({ kind, name }: GroupName): string => keyOf('dead-letters', kind, name)

export const labelOf = ({ kind, name }: GroupName): string =>
  `The ${kind === 'sagas' ? 'saga' : 'consumer'} ${quote(name)}`

export const filterOf = ({ types }: Pick<GroupRecord, 'types'>): EventFilter => ({ recursive: true, types })

export const lowestOf = ({ partitions }: GroupRecord): number =>
  Math.min(...partitions.map(({ position }) => position))

/** FNV-1a. It is part of the stored format: another hash would move keys to partitions with other checkpoints. */
export function partitionOf(key: string, count: number): number {
  let hash = 0x811c9dc5
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193)
  return ((hash ^ (hash >>> 16)) >>> 0) % count
}

export function missingGroup(group: GroupName): AmbitError {
  return new AmbitError('missing-consumer', `${labelOf(group)} was never started, or was removed.`)
}
