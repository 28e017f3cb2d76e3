import type { Change } from '@ambit/core'
import { isEqual } from './rebase'
import { dropBottom, EMPTY, type List, pop, push, replaceTop, type Stack, topOf } from './stack'

/** Changes that were made at once, the latest first. */
export type Parts = List<readonly Change[]>

export interface Entry {
  readonly id: number
  readonly name: string
  readonly time: number
  /** What happened when the step was last done or undone. Taking that back is both its undo and its redo. */
  readonly parts: Parts
}

export type Side = 'done' | 'undone'

export interface Timeline extends Readonly<Record<Side, Stack<Entry>>> {
  /** The last edit, for as long as the next one may join its step. */
  readonly open?: { readonly commit: number; readonly time: number }
  /** The explicit group that is under way, with the steps as they were before it. */
  readonly group?: { readonly name: string | undefined } & Readonly<Record<Side, Stack<Entry>>>
  /** The last transaction that undid or redid something, or reset the store. */
  readonly travelledIn?: number
}

export const BLANK: Timeline = { done: EMPTY, undone: EMPTY }

/** Ends the step that edits may join. A group that came to nothing, as a drag back to its start does, costs no redo. */
export function closed(timeline: Timeline): Timeline {
  const { group, open, travelledIn } = timeline
  const { done, undone } = group && !open ? group : timeline
  return { done, undone, travelledIn }
}

export function withGroup(timeline: Timeline, name: string | undefined): Timeline {
  const next = closed(timeline)
  return { ...next, group: { name, done: next.done, undone: next.undone } }
}

export interface Edit {
  readonly commit: number
  readonly time: number
  readonly changes: readonly Change[]
  /** Called only if the edit begins a step. */
  readonly describe: () => Pick<Entry, 'id' | 'name'>
}

export interface Policy {
  readonly limit: number
  readonly groupWithin: number
}

/** Adds an edit, as a step of its own or as part of the last one. */
export function withEdit(timeline: Timeline, edit: Edit, { limit, groupWithin }: Policy): Timeline {
  const { done, open, group } = timeline
  const { commit, time, changes } = edit
  const next = { ...timeline, undone: EMPTY, open: { commit, time } }
  const last = topOf(done)
  // The clock may be set back.
  const joins = open && (group || open.commit === commit || Math.abs(time - open.time) < groupWithin)
  if (last === undefined || !joins) {
    const more = push(done, { ...edit.describe(), time, parts: { head: changes, tail: undefined } })
    return { ...next, done: more.size > limit ? dropBottom(more) : more }
  }
  const parts = withPart(last.parts, changes)
  return parts === undefined
    ? { ...next, done: pop(done), open: undefined }
    : { ...next, done: replaceTop(done, { ...last, parts }) }
}

/** A drag or a run of keys updates the same things again and again. Only the first and the last value are kept. */
function withPart(parts: Parts, changes: readonly Change[]): Parts {
  const earlier = parts?.head
  if (
    earlier?.length !== changes.length ||
    !changes.every((next, index) => continues(earlier[index]!, next))
  ) {
    return { head: changes, tail: parts }
  }
  const head = changes.map((next, index) => ({ ...next, before: earlier[index]!.before }))
  return head.every(({ before, after }) => isEqual(before, after)) ? parts?.tail : { head, tail: parts?.tail }
}

function continues(earlier: Change, next: Change): boolean {
  return (
    earlier.kind === 'updated' &&
    next.kind === 'updated' &&
    earlier.target === next.target &&
    earlier.key === next.key &&
    Object.is(earlier.after, next.before)
  )
}
