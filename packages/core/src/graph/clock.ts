import { Flag, type Node } from './node'

// Neither counter ever goes back, even on rollback: a reused tick would make a stale node look fresh.
let ticks = 1

/** The tick of the last write. */
export let now = 1

/** A number never given before, for a version or a run. */
export function tick(): number {
  return ++ticks
}

/** Moves the clock, so that every loose node checks its inputs before it is next read. */
export function advance(): number {
  return (now = ++ticks)
}

export function needsRefresh(node: Node): boolean {
  const flags = node.flags
  return (flags & (Flag.Stale | Flag.Loose)) !== 0 && ((flags & Flag.Stale) !== 0 || node.checkedAt !== now)
}
