import { AmbitError } from '@ambit/core'
import { quote } from '../options'
import { type GroupName, type GroupRecord, labelOf, type MemberEntry, type Partition } from './group-record'

/** How far the clocks of two machines may be apart before a live member is taken for a dead one. */
const SKEW = 300_000

/** What a member brings to its group's record. */
export interface Report {
  readonly isLeaving: boolean
  /** Of the partitions of its last shift. */
  readonly checkpoints: ReadonlyMap<number, number>
  /** Whether handlers may still be running on them. */
  readonly isWorking: boolean
}

/** One member's view of who is alive and who gets what. Every member comes to the same shares, with no leader. */
export class Roster {
  hasJoined = false
  /** When each member's present beat was first seen, by this process's own clock. */
  private sightings = new Map<string, { readonly beat: number; readonly at: number }>()
  private beat = 0

  constructor(
    private readonly group: GroupName,
    readonly self: Omit<MemberEntry, 'beat'>,
  ) {}

  next(record: GroupRecord, { isLeaving, checkpoints, isWorking }: Report): GroupRecord {
    const { token, name } = this.self
    if (this.hasJoined && record.members.some((other) => other.name === name && other.token !== token))
      throw new AmbitError(
        'member-replaced',
        `${labelOf(this.group)} has stopped here, since another process joined as ${quote(name)}. Give each its own \`member\`.`,
      )
    this.beat = Math.max(Date.now(), this.beat + 1)
    const others = this.alive(record.members.filter((other) => other.name !== name))
    const members = isLeaving ? others : [...others, { ...this.self, beat: this.beat }]
    members.sort((a, b) => (a.name < b.name ? -1 : 1))

    const partitions = record.partitions.map(({ position, owner }, index): Partition => {
      const isShare = members[index % members.length]?.token === token
      const isFree = !members.some((member) => member.token === owner)
      if (owner !== token) return { position, owner: isFree ? (isShare ? token : null) : owner }
      const keeps = isShare || (isWorking && checkpoints.has(index))
      return { position: Math.max(position, checkpoints.get(index) ?? 0), owner: keeps ? token : null }
    })
    return { ...record, members, partitions }
  }

  /** The partitions to work on now, with their checkpoints; and whether another member still holds one of its share. */
  shareOf({ members, partitions }: GroupRecord): { held: Map<number, number>; isShort: boolean } {
    const { token } = this.self
    const share = [...partitions.entries()].filter(
      ([index]) => members[index % members.length]?.token === token,
    )
    const held = share.filter(([, { owner }]) => owner === token)
    return {
      held: new Map(held.map(([index, { position }]) => [index, position])),
      isShort: held.length < share.length,
    }
  }

  /** A member is dead once its beat has stood still for its lease. That needs no agreement between clocks. */
  private alive(members: readonly MemberEntry[]): MemberEntry[] {
    const now = performance.now()
    const earlier = this.sightings
    this.sightings = new Map()
    return members.filter(({ token, beat, lease }) => {
      const known = earlier.get(token)
      const sighting = known?.beat === beat ? known : { beat, at: now }
      this.sightings.set(token, sighting)
      const isLongGone = known === undefined && !this.hasJoined && Date.now() - beat > lease + SKEW
      return now - sighting.at <= lease && !isLongGone
    })
  }
}
