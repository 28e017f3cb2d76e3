import { type Action, type ReadContext, withOrigin } from '@ambit/core'
import type { Members } from './members'
import type { Recorder } from './recorder'
import { revert } from './revert'
import { arrayOf, pop, push, topOf } from './stack'
import { closed, type Parts, type Side, type Timeline } from './timeline'

export interface Travel {
  /** Undoes or redoes the nearest step of a side. One that no longer changes anything is dropped. */
  readonly cross: (from: Side) => Action
  /** Like `cross`, but goes on until a step has something left to change. */
  readonly crossNextLive: (from: Side) => Action
}

const OTHER = { done: 'undone', undone: 'done' } as const

/** Moves along the timeline. The recorder must have caught up. */
export function createTravel({ later }: Members, { TimelineState, take }: Recorder): Travel {
  /** Takes back the top step of a side part by part, and notes what really changed, for the way back. */
  function cross(from: Side, context: ReadContext): Action {
    const timeline = context.get(TimelineState())
    const entry = topOf(timeline[from])
    if (entry === undefined) return null

    let parts: Parts
    let travelledIn: number | undefined
    const note = later(() => {
      const { id, changes } = take()
      travelledIn = id
      if (changes.length > 0) parts = { head: changes, tail: parts }
      return null
    })
    const move = later(() => {
      const to = OTHER[from]
      const other = parts === undefined ? timeline[to] : push(timeline[to], { ...entry, parts })
      const { done, undone }: Timeline = { ...timeline, [from]: pop(timeline[from]), [to]: other }
      return TimelineState().new({ done, undone, travelledIn })
    })
    const reverts = arrayOf(entry.parts).map((changes) => [later(() => revert(changes, context)), note])
    return withOrigin('history', [reverts, move])
  }

  function crossNextLive(from: Side, context: ReadContext): Action {
    const timeline = closed(context.get(TimelineState()))
    const isDead = (parts: Parts): boolean => arrayOf(parts).every((part) => revert(part, context) === null)
    let stack = timeline[from]
    while (stack.size > 0 && isDead(topOf(stack)!.parts)) stack = pop(stack)
    return [TimelineState().new({ ...timeline, [from]: stack }), later(() => cross(from, context))]
  }

  return {
    cross: (from) => later((context) => cross(from, context)),
    crossNextLive: (from) => later((context) => crossNextLive(from, context)),
  }
}
