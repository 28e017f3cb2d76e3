import {
  type Change,
  type DomainInfo,
  inspectNode,
  inspectStore,
  type NodeDetails,
  type NodeUpdate,
  type Readable,
  type Store,
} from '@ambit/core'
import { familyOf, fullName } from '../values/preview'
import { Entry } from './entry'

/** How many of the rows that a commit changed a step keeps. */
const MAX_ROWS = 20

export type About = Pick<NodeDetails, 'kind' | 'domain' | 'name' | 'arg' | 'target'>

/** One write of a state or a collection, or one run of a query. It never refers to an earlier step of its node. */
export interface Step {
  readonly node: Readable
  readonly about: About
  /** False for a run that gave the value that the query already had. */
  readonly changed: boolean
  /** The changes of its inputs that made it run. */
  readonly causes: readonly Step[]
  /** The latest transaction behind it. */
  readonly entry: Entry | undefined
  before?: unknown
  after?: unknown
  failure?: NodeUpdate['failure']
  rows?: readonly Change[]
  rowCount?: number
  /** Set for a value that an optimistic layer gives to a state. */
  readonly optimistic?: true
}

export interface Counts {
  runs: number
  /** Runs that gave the value that the query already had. */
  wasted: number
}

interface Result {
  readonly version: number
  readonly value: unknown
  readonly inputs: NodeUpdate['inputs']
  /** The step that gave it this value. */
  readonly step: Step | undefined
}

interface Trace extends Counts {
  readonly about: About
  last?: Result
  /** Under optimistic layers a query swings between two results, and each keeps its own cause. */
  other?: Result
  freed?: true
}

/** Knows why each state and query has its value. What it keeps of a node goes when the node does. */
export class Causes {
  private readonly traces = new WeakMap<Readable, Trace>()
  private readonly counts = new WeakMap<DomainInfo, Map<string, Counts>>()
  private latest: Entry | undefined = undefined

  /** Notes what the queries of a store that is already in use hold, so that their next change is seen as one. */
  constructor(store: Store) {
    const found = new Map<Readable, NodeDetails>()
    const nodes = new Set(inspectStore(store).flatMap((domain) => domain.nodes))
    for (const node of nodes) {
      const details = inspectNode(node)
      found.set(node, details)
      for (const next of [...details.inputs, ...details.readers]) nodes.add(next)
    }
    for (const [node, details] of found) {
      const { kind, version } = details
      const trace = this.traceOf(node, details)
      if (kind === 'query' && version === 0) continue
      const inputs = new Map(details.inputs.map((input) => [input, found.get(input)!.version]))
      trace.last = { version, value: kind === 'query' ? details.value : undefined, inputs, step: undefined }
    }
  }

  about(node: Readable): About {
    return this.traceOf(node).about
  }

  lastChange(node: Readable): Step | undefined {
    return this.traces.get(this.live(node))?.last?.step
  }

  freed(node: Readable): void {
    this.traceOf(node).freed = true
  }

  /** Once a domain is made again, as by a hot reload, a node that is still referred to only reads its successor. */
  live(node: Readable): Readable {
    const { freed, about } = this.traceOf(node)
    const [next, ...others] = freed ? inspectNode(node).inputs : []
    return next && others.length === 0 && fullName(this.about(next)) === fullName(about) ? next : node
  }

  countsOfNode(node: Readable): Counts {
    return this.traceOf(node)
  }

  /** By the name of the query, for all of its arguments together. */
  countsOf(domain: DomainInfo): ReadonlyMap<string, Counts> {
    return this.counts.get(domain) ?? new Map()
  }

  entryOf(transaction: number): Entry {
    if (this.latest?.transaction !== transaction) {
      // A transaction that changed nothing in the end has no place in the timeline, which would have forgotten it.
      if (this.latest?.commit === undefined) this.latest?.forget()
      this.latest = new Entry(transaction)
    }
    return this.latest
  }

  written(node: Readable, { version, inputs, transaction }: NodeUpdate, changes: readonly Change[]): void {
    const step = this.writeIn(this.entryOf(transaction!), node)
    if (step.about.kind === 'state') {
      step.before = changes[0]?.before
      step.after = changes[0]?.after
    } else {
      step.rows = changes.slice(0, MAX_ROWS)
      step.rowCount = changes.length
    }
    this.traceOf(node).last = { version, value: undefined, inputs, step }
  }

  /** Returns nothing for a query's first run, which has no cause but that somebody asked. */
  evaluated(node: Readable, update: NodeUpdate): Step | undefined {
    if (this.live(node) !== node) return undefined
    const trace = this.traceOf(node)
    const { about, last, other } = trace
    const { version, value, failure, inputs } = update
    const changed = version !== last?.version
    this.count(trace, changed)
    if (last === undefined) return void (trace.last = { version, value, inputs, step: undefined })
    if (changed && other?.version === version && sameVersions(other.inputs, inputs)) {
      ;[trace.last, trace.other] = [other, last]
      return undefined
    }

    // An input that the last run did not read cannot have set this one off.
    const causes = [...inputs].flatMap(([input, now]) =>
      (last.inputs.get(input) ?? now) === now ? [] : (this.stepTo(input, now, update.transaction) ?? []),
    )
    const entry = causes.map((cause) => cause.entry).reduce(later, undefined)
    const step: Step = { node, about, changed, causes, entry, before: last.value, after: value, failure }
    entry?.addRun(step)
    if (changed) trace.other = last
    trace.last = { version, value, inputs, step: changed ? step : last.step }
    return step
  }

  /** The step that gave an input this version. */
  private stepTo(node: Readable, version: number, transaction: number | undefined): Step | undefined {
    if (this.live(node) !== node) return this.lastChange(node)
    const { about, last } = this.traceOf(node)
    if (about.target === undefined || version === (last?.version ?? 0)) return last?.step
    if (transaction !== undefined) return this.writeIn(this.entryOf(transaction), node)
    return { node, about, changed: true, causes: [], entry: undefined, optimistic: true }
  }

  private writeIn(entry: Entry, node: Readable): Step {
    let step = entry.writes.get(node)
    if (step === undefined) {
      entry.writes.set(node, (step = { node, about: this.about(node), changed: true, causes: [], entry }))
    }
    return step
  }

  private count(trace: Trace, changed: boolean): void {
    const { domain } = trace.about
    const name = familyOf(trace.about.name)
    if (!this.counts.has(domain)) this.counts.set(domain, new Map())
    const byName = this.counts.get(domain)!
    if (!byName.has(name)) byName.set(name, { runs: 0, wasted: 0 })
    for (const counts of [trace, byName.get(name)!]) {
      counts.runs++
      if (!changed) counts.wasted++
    }
  }

  private traceOf(node: Readable, details?: NodeDetails): Trace {
    let trace = this.traces.get(node)
    if (trace === undefined) {
      const { kind, domain, name, arg, target } = details ?? inspectNode(node)
      this.traces.set(node, (trace = { about: { kind, domain, name, arg, target }, runs: 0, wasted: 0 }))
    }
    return trace
  }
}

function later(a: Entry | undefined, b: Entry | undefined): Entry | undefined {
  return (b?.transaction ?? -1) > (a?.transaction ?? -1) ? b : a
}

function sameVersions(a: Result['inputs'], b: Result['inputs']): boolean {
  return a.size === b.size && [...a].every(([input, version]) => b.get(input) === version)
}

/** These steps and all behind them, each after its causes. It is a loop, since a chain may have any length. */
export function withCauses(steps: readonly Step[]): Step[] {
  const ordered = new Set<Step>()
  const opened = new Set<Step>()
  const stack = steps.toReversed()
  for (let step = stack.at(-1); step !== undefined; step = stack.at(-1)) {
    if (opened.has(step)) {
      ordered.add(stack.pop()!)
    } else {
      opened.add(step)
      for (const cause of step.causes.toReversed()) if (!ordered.has(cause)) stack.push(cause)
    }
  }
  return [...ordered]
}
