import { type DomainInfo, inspectNode, type NodeUpdate, type Readable, type Writable } from '@ambit/core'
import { serialize, type Types } from '@ambit/core/serialize'
import type { About } from '../record/causes'
import { type Picture, pictureOf } from './picture'

export const NOTES = '@ambit'
export const FORMAT_VERSION = 1

/** How many values are shown of a state that is too large to send. */
const GLIMPSE = 100

/** Travels with each state, under `NOTES`. `docs/devtools.md` describes the format. */
export interface Notes {
  readonly version: number
  /** Random for each store. While it is this one's, `point` leads to the very values. */
  readonly run: string
  readonly point: number
  /** By domain and state, for those that JSON cannot hold: the text of `serialize`, or `null` if there is none. */
  readonly exact?: Readonly<Record<string, Readonly<Record<string, string | null>>>>
}

type Contents = Pick<NodeUpdate, 'value' | 'rows'>

interface Slot {
  readonly about: About
  contents: Contents
  /** Kept until the state is written again. */
  encoded?: { readonly json: unknown; readonly exact?: string | null }
}

/** The states of a store as the extension's JSON tree. Only those that were written are encoded again. */
export class Mirror {
  private readonly domains = new Map<DomainInfo, Map<Readable, Slot>>()

  constructor(
    private readonly maxSize: number,
    private readonly types: Types | undefined,
  ) {}

  /** Without `contents`, it takes what the state holds now. */
  put(node: Readable, about: About, contents: Contents = inspectNode(node)): void {
    if (!this.domains.has(about.domain)) this.domains.set(about.domain, new Map())
    this.domains.get(about.domain)!.set(node, { about, contents })
  }

  remove(node: Readable, { domain }: About): void {
    const slots = this.domains.get(domain)
    if (slots?.delete(node) && slots.size === 0) this.domains.delete(domain)
  }

  /** The live states, by the names that they have in the tree. */
  targets(): Map<string, Map<string, Writable>> {
    return new Map(
      this.named().map(([id, slots]) => [
        id,
        new Map(slots.map(([name, { about }]) => [name, about.target!])),
      ]),
    )
  }

  tree(run: string, point: number): unknown {
    const shown: [string, unknown][] = []
    const exact: [string, Record<string, string | null>][] = []
    for (const [id, slots] of this.named()) {
      const states = slots.map(([name, slot]) => ({ name, ...(slot.encoded ??= this.encode(slot.contents)) }))
      shown.push([id, Object.fromEntries(states.map(({ name, json }) => [name, json]))])
      const texts = states.flatMap(({ name, exact }) => (exact === undefined ? [] : [[name, exact] as const]))
      if (texts.length > 0) exact.push([id, Object.fromEntries(texts)])
    }
    const notes: Notes = {
      version: FORMAT_VERSION,
      run,
      point,
      ...(exact.length > 0 && { exact: Object.fromEntries(exact) }),
    }
    return Object.fromEntries([...shown, [NOTES, notes]])
  }

  private named(): [string, [string, Slot][]][] {
    return uniquely(this.domains, ([{ id }]) => id).map(([id, [, slots]]) => [
      id,
      uniquely(slots.values(), ({ about }) => about.name),
    ])
  }

  private encode(contents: Contents): NonNullable<Slot['encoded']> {
    const { rows } = contents
    if (rows !== undefined && rows.size > this.maxSize) return { json: glimpseOf(rows), exact: null }
    const { value } = contents
    const { json, fidelity }: Picture = pictureOf(value, this.maxSize)
    if (fidelity === 'same') return { json }
    if (fidelity === 'cut')
      return { json: rows ? glimpseOf(rows) : pictureOf(value, GLIMPSE).json, exact: null }
    try {
      return { json, exact: serialize(value, { types: this.types }) }
    } catch {
      // It can still be shown, and jumped to. An import says that it was left out.
      return { json, exact: null }
    }
  }
}

function glimpseOf(rows: NonNullable<Contents['rows']>): unknown {
  return { size: rows.size, first: pictureOf(rows.slice(0, 10), GLIMPSE).json }
}

/** Names need not be unique, while the keys of a tree must. */
function uniquely<T>(items: Iterable<T>, nameOf: (item: T) => string): [string, T][] {
  const seen = new Map<string, number>()
  return Array.from(items, (item) => {
    const name = nameOf(item)
    const number = (seen.get(name) ?? 0) + 1
    seen.set(name, number)
    return [number === 1 ? name : `${name} #${number}`, item]
  })
}
