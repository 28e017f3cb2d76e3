import type { Change, Commit, Readable, Rollback } from '@ambit/core'
import type { Step } from './causes'

/** How many of a transaction's steps are kept, to be drawn. The rest are only counted. */
const MAX_STEPS = 500
/** How many commands and events still name a commit that has left the timeline. */
const REMEMBERED = 10

/** One transaction, and what it did to the graph. Queries may run, and be filed here, before its commit is known. */
export class Entry {
  readonly time = Date.now()
  /** Its place in the timeline. It also stands for the state of the store right after it. */
  point = 0
  commit: Commit | undefined = undefined
  rollback: Rollback | undefined = undefined
  /** Set for a journey to this point, from which the app then went on. */
  wentBackTo: number | undefined = undefined
  /** What takes the store from the point before to this one. Each list is that of one commit. */
  batches: readonly (readonly Change[])[] = []

  readonly writes = new Map<Readable, Step>()
  readonly runs: Step[] = []
  runCount = 0
  changeCount = 0
  private forgotten = false

  constructor(readonly transaction?: number) {}

  addRun(step: Step): void {
    this.runCount++
    if (step.changed) this.changeCount++
    if (!this.forgotten && this.runs.length < MAX_STEPS) this.runs.push(step)
  }

  /** Lets go of all but its name. A query's last change may refer to it for as long as that query lives. */
  forget(): void {
    const { commit } = this
    this.forgotten = true
    this.batches = []
    this.runs.length = 0
    this.writes.clear()
    this.commit = commit && {
      ...commit,
      commands: commit.commands.slice(0, REMEMBERED),
      events: commit.events.slice(0, REMEMBERED),
      changes: [],
    }
  }
}
