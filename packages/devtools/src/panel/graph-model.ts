import { inspectNode, type Readable } from '@ambit/core'
import { describeChange } from '../explain'
import type { Causes, Step } from '../record/causes'
import type { Entry } from '../record/entry'
import { count, familyOf, fullName, preview, withArg } from '../values/preview'

/** Boxes on the causal path. Those beyond are only counted. */
const MAX_LIT = 60
/** Boxes in all, up to which the neighbours of the path are added. */
const MAX_AROUND = 16
/** How many arguments of one query get a box each, on the path and off it. The others share one. */
const LIT_SIBLINGS = 5
const IDLE_SIBLINGS = 1

export interface Box {
  readonly kind: 'effect' | 'command' | 'state' | 'collection' | 'query' | 'invariant'
  /** `same` is a query that ran and gave the value that it had: the change stopped there. */
  tone: 'changed' | 'same' | 'idle'
  readonly title: string
  note: string
  readonly hint: string
  readonly node?: Readable
  /** Whether each is on the causal path. */
  readonly inputs: Map<Box, boolean>
}

/** A part of the dependency graph that is small enough to read: a causal path, and what lies around it. */
export class GraphModel {
  readonly boxes: Box[] = []
  /** How many steps of the path found no room. */
  leftOut = 0

  private readonly ofNode = new Map<Readable, Box>()
  private readonly ofEntry = new Map<Entry, Box>()
  private readonly siblings = new Map<string, { count: number; shared?: Box }>()

  constructor(private readonly causes: Causes) {}

  /** `steps` must each come after their causes. */
  light(steps: readonly Step[]): void {
    for (const step of steps) {
      const box = this.boxOf(this.causes.live(step.node), step.changed ? 'changed' : 'same', MAX_LIT)
      if (box === undefined) {
        this.leftOut++
        continue
      }
      if (box.node !== undefined && (step.changed || box.tone !== 'changed')) {
        box.note = step.changed ? describeChange(step, 14) : 'ran, no change'
        if (step.changed) box.tone = 'changed'
      }
      const sources = step.about.target
        ? [this.senderOf(step.entry)]
        : step.causes.map(({ node }) => this.ofNode.get(this.causes.live(node)))
      for (const source of sources) if (source !== undefined && source !== box) box.inputs.set(source, true)
    }
  }

  /** Adds these nodes, and then the nearest others, as the graph is now. */
  surround(wanted: readonly Readable[] = []): void {
    for (const node of wanted) this.boxOf(node, 'idle', MAX_LIT)
    const edges: [from: Readable, to: Readable][] = []
    // The map grows while it is read, which makes this a search by distance.
    for (const [node, box] of this.ofNode) {
      const details = inspectNode(node)
      const { rows, stale } = details
      const inputs = details.inputs.slice(0, MAX_LIT).map((input) => this.causes.live(input))
      const readers = details.readers.slice(0, MAX_LIT).map((reader) => this.causes.live(reader))
      if (box.tone === 'idle' && box.node) {
        box.note = rows ? count(rows.size, 'row') : stale ? 'out of date' : preview(details.value, 28)
      }
      for (const input of inputs) edges.push([input, node])
      if (box.node === undefined) continue
      for (const next of [...inputs, ...readers]) this.boxOf(next, 'idle', MAX_AROUND)
    }
    for (const [from, to] of edges) {
      const [source, reader] = [this.ofNode.get(from), this.ofNode.get(to)!]
      if (source && source !== reader && !reader.inputs.has(source)) reader.inputs.set(source, false)
    }
  }

  private boxOf(node: Readable, tone: Box['tone'], room: number): Box | undefined {
    const known = this.ofNode.get(node)
    if (known !== undefined || this.boxes.length >= room) return known
    const about = this.causes.about(node)
    const { kind, domain } = about
    const name = familyOf(about.name)
    const id = `${tone} ${domain.key} ${name}`
    const family = this.siblings.get(id) ?? { count: 0 }
    this.siblings.set(id, family)

    const rest = ++family.count - (tone === 'idle' ? IDLE_SIBLINGS : LIT_SIBLINGS)
    const box =
      rest > 0
        ? (family.shared ??= this.add({
            kind,
            tone,
            title: name === about.name ? `${name}(…)` : name,
            note: '',
            hint: fullName({ domain, name }),
          }))
        : this.add({ kind, tone, title: withArg(about, 16), note: '', hint: fullName(about), node })
    if (rest > 0) box.note = count(rest, name === about.name ? 'other argument' : 'other group')
    this.ofNode.set(node, box)
    return box
  }

  /** A commit does not say which of its commands wrote what, so they share a box. */
  private senderOf(entry: Entry | undefined): Box | undefined {
    if (entry?.commit === undefined) return undefined
    const known = this.ofEntry.get(entry)
    if (known !== undefined) return known
    const { commands, origin, cause } = entry.commit
    const [first] = commands
    const box = this.add({
      kind: 'command',
      tone: 'changed',
      title: first?.name ?? (origin === 'local' ? 'a write' : origin),
      note:
        commands.length > 1
          ? `and ${count(commands.length - 1, 'more command')}`
          : first?.arg === undefined
            ? ''
            : preview(first.arg, 28),
      hint: first ? fullName(first) : `A commit with the origin ${origin}`,
    })
    if (cause.effect) {
      const { name, domain } = cause.effect
      box.inputs.set(
        this.add({
          kind: 'effect',
          tone: 'changed',
          title: name,
          note: '',
          hint: fullName({ domain, name }),
        }),
        true,
      )
    }
    this.ofEntry.set(entry, box)
    return box
  }

  private add(fields: Omit<Box, 'inputs'>): Box {
    const box = { ...fields, inputs: new Map<Box, boolean>() }
    this.boxes.push(box)
    return box
  }
}
