import { AmbitError, prose } from '../errors'
import { needsRefresh, now, tick } from './clock'
import { cycleError } from './cycle'
import { addSource, type Edge, trimSources } from './edge'
import { Memo, openJournal, swappers } from './journal'
import { Failure, Flag, isSame, lastGood, NO_VALUE, Node, setValue } from './node'
import { assertReadable } from './readable'
import { MAX_DEPTH, suspendAt } from './suspension'

/** The node whose function is running. */
export let running: Node | undefined
let depth = 0

/** Reads a node for the running one, which from now on depends on it. */
export function get(source: Node): unknown {
  // The usual read, of a fresh value along the edge of the last run, is kept small enough for V8 to inline.
  const reader = running
  if (reader !== undefined) {
    const edge = reader.cursor === undefined ? reader.sources : reader.cursor.nextSource
    if (edge !== undefined && edge.source === source && !(source.flags & Flag.Unsettled)) {
      reader.cursor = edge
      source.readIn = reader.checkedAt
      edge.version = source.version
      return source.value
    }
  }
  return getSlowly(source)
}

function getSlowly(source: Node): unknown {
  depend(source)
  return valueOf(source)
}

const context = { get }

/** Reads a node, and makes nothing depend on it. */
export function peek(node: Node): unknown {
  freshen(node)
  return valueOf(node)
}

/** Brings a node up to date. A throw of its own is kept, not raised. */
export function freshen(node: Node): void {
  if (!needsRefresh(node)) return
  if (node.flags & Flag.Busy) throw cycleError(node)
  refresh(node)
}

function valueOf(node: Node): unknown {
  if (node.flags & Flag.Failed) throw (node.value as Failure).error
  return node.value
}

/** Makes the running node depend on a source, and brings that source up to date. */
export function depend(source: Node): void {
  const reader = running
  if (reader === undefined) throw notRunning(source)

  // Most runs read what the last run read, in the same order: the next edge is then reused as it is.
  let edge = reader.cursor === undefined ? reader.sources : reader.cursor.nextSource
  if (edge !== undefined && edge.source === source && !(source.flags & Flag.Busy)) {
    reader.cursor = edge
  } else {
    edge = connect(reader, source)
    if (edge === undefined) return
  }
  source.readIn = reader.checkedAt
  if (needsRefresh(source)) refreshInput(reader, edge)
  edge.version = source.version
}

function connect(reader: Node, source: Node): Edge | undefined {
  assertReadable(source, reader.role.scope)
  if (source.flags & Flag.Busy) throw cycleError(source, reader)
  return source.readIn === reader.checkedAt ? undefined : addSource(reader, source)
}

function refreshInput(reader: Node, edge: Edge): void {
  if (depth >= MAX_DEPTH) suspendAt(reader, edge)
  depth++
  try {
    refresh(edge.source)
  } finally {
    depth--
  }
}

function notRunning(source: unknown): AmbitError {
  const label = source instanceof Node ? source.role.label(source) : 'A value'
  return new AmbitError(
    'get-outside-query',
    prose`${label} was read with the \`get\` of a query that had already returned. Read every input before the query returns or awaits.`,
  )
}

/**
 * The pull half of the graph. Checks a node's inputs in the order in which it read them, deepest first, and
 * evaluates each node that saw another version of one. It is a loop: a node's cursor holds the way back.
 */
function refresh(root: Node): void {
  let node = root
  let edge = root.sources
  root.flags |= Flag.Busy

  for (;;) {
    // Down, to the first input that has changed. A busy one counts: the run will meet the cycle, or show it gone.
    while (edge !== undefined) {
      const source: Node = edge.source
      if (!needsRefresh(source)) {
        if (edge.version !== source.version) break
        edge = edge.nextSource
      } else {
        if (source.flags & Flag.Busy) break
        source.cursor = edge
        source.flags |= Flag.Busy
        node = source
        edge = source.sources
      }
    }

    // Up, to the first reader that has inputs left to check.
    for (;;) {
      const back = node.cursor
      if ((edge !== undefined || node.flags & Flag.Dirty) && !evaluate(node)) {
        node.cursor = back
        edge = node.sources
        break
      }
      node.cursor = undefined
      node.checkedAt = now
      node.flags &= ~(Flag.Stale | Flag.Dirty | Flag.Busy | Flag.Retried)
      if (back === undefined) return

      const version = node.version
      node = back.reader as Node
      if (back.version !== version) edge = back
      else if ((edge = back.nextSource) !== undefined) break
    }
  }
}

/** Runs a node's function and keeps the result. Returns false if the run was suspended. */
function evaluate(node: Node): boolean {
  const past = node.past
  if (openJournal !== undefined) openJournal.save(node)
  else if (swappers > 0) node.past = new Memo().take(node)
  else if (past !== undefined) node.past = undefined

  const outer = running
  running = node
  let value: unknown
  try {
    value = past !== undefined && stillHolds(node, past) ? past.value : run(node)
    // The usual case, an ordinary value in the place of another, is settled here without the checks of `keep`.
    if (past === undefined && !(node.flags & (Flag.Dirty | Flag.Failed | Flag.Suspended | Flag.Reported))) {
      if (!node.equals(node.value, value)) {
        node.value = value
        node.version = node.checkedAt
      }
      running = outer
      trimSources(node)
      return true
    }
  } catch (error) {
    value = new Failure(error, lastGood(node.value))
  }
  running = outer
  trimSources(node)

  if (node.flags & Flag.Suspended) {
    node.flags &= ~Flag.Suspended
    return false
  }
  keep(node, value, past)
  if (node.flags & Flag.Reported) node.role.evaluated?.(node)
  return true
}

function run(node: Node): unknown {
  beginRun(node)
  const compute = node.compute!
  return compute(context, node.arg)
}

function beginRun(node: Node): void {
  node.checkedAt = tick()
  node.cursor = undefined
}

/** Reads the inputs of an earlier result again, and says whether all are as they were then. */
function stillHolds(node: Node, past: Memo): boolean {
  if (past.inputs === undefined) return false
  beginRun(node)
  return past.inputs.every(({ source, version }) => {
    if (source.flags & Flag.Busy) return false
    depend(source)
    return source.version === version
  })
}

/** Gives a node a new version only for a new value. One that it had before comes back with its old version. */
function keep(node: Node, value: unknown, past: Memo | undefined): void {
  try {
    if (node.version !== NO_VALUE && isSame(node, node.value, value)) return
    if (past !== undefined && past.version !== NO_VALUE && isSame(node, past.value, value)) {
      return setValue(node, past.value, past.version)
    }
  } catch (error) {
    value = new Failure(error, lastGood(node.value))
  }
  setValue(node, value, tick())
}
