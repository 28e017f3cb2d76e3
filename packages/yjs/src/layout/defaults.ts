import type * as Y from 'yjs'
import { ARRAY, type Fields, isContainer, OBJECT, type Values } from './cells'
import { hash } from './hash'
import { type Order, orderBetween } from './order'
import { pathTo } from './path'
import type { Sheet } from './sheet'

/** One peer's default of a state, as the cells that it would take. Cells that were really written lie over it. */
export type Base = ReadonlyMap<string, unknown>

export type Entry = [key: string, stored: unknown]

export function flatten(values: Values, path: string, value: unknown, entries: Entry[]): void {
  const kind = values.kindOf(value)
  entries.push([path, kind === 'leaf' ? values.encode(value) : kind === 'array' ? ARRAY : OBJECT])
  if (kind === 'array') {
    flattenList(values, path, value as unknown[], values.namesFor(value as unknown[]), entries)
  } else if (kind === 'object') {
    for (const [name, field] of Object.entries(value as Fields))
      flatten(values, pathTo(path, name), field, entries)
  }
}

export function flattenList(
  values: Values,
  path: string,
  members: readonly unknown[],
  names: readonly string[],
  entries: Entry[],
): void {
  let order: Order | undefined
  names.forEach((name, index) => {
    const memberPath = pathTo(path, name)
    entries.push([`@${memberPath}`, (order = orderBetween(order, undefined, name))])
    flatten(values, memberPath, members[index], entries)
  })
}

/**
 * The defaults that peers have offered for one state. They are kept beside the edits and never among them, so no
 * default can overwrite an edit. All peers show the same one: that which was first built on.
 */
export class Defaults {
  /** The one that is shown, and then the others that someone has built on. */
  bases: Base[] = []
  /** Whether anyone has built on one. */
  isUsed = false
  private ids: string[] = []
  private readonly parsed = new Map<string, Base | undefined>()

  constructor(
    private readonly sheet: Sheet,
    private readonly path: string,
    private readonly onStrange: (key: string) => void,
  ) {}

  /** Returns the default's id. `refresh` must follow. */
  offer(transaction: Y.Transaction, entries: readonly Entry[]): string {
    const text = JSON.stringify(entries)
    const id = hash(text).toString(36)
    this.sheet.declare(transaction, `default${this.path}/${id}`, text)
    return id
  }

  /** Notes that edits are built on a default, by default the one that is shown. `refresh` must follow. */
  use(id = this.ids[0]): void {
    if (id === undefined || (this.isUsed && this.ids.includes(id))) return
    const { meta, doc } = this.sheet
    // A peer whose clock is behind must not get ahead of what it can see was there first.
    const time = Math.max(Date.now(), ...[...this.firstUses().values()].map((first) => first + 1))
    meta.set(`used${this.path}/${id}/${doc.clientID}`, time)
  }

  /** Reads the offers again, and tells whether `bases` has changed. */
  refresh(): boolean {
    const uses = this.firstUses()
    const offered = this.keysUnder('default').sort()
    const used = offered
      .filter((id) => uses.has(id) && this.parse(id))
      .sort((a, b) => uses.get(a)! - uses.get(b)!)
    const first = used[0] ?? offered.find((id) => this.parse(id))
    const ids = used.length > 0 || first === undefined ? used : [first]
    this.isUsed = used.length > 0
    if (ids.join() === this.ids.join()) return false
    this.ids = ids
    this.bases = ids.map((id) => this.parse(id)!)
    return true
  }

  private firstUses(): Map<string, number> {
    const times = new Map<string, number>()
    for (const rest of this.keysUnder('used')) {
      const id = rest.split('/')[0]!
      const time = this.sheet.meta.get(`used${this.path}/${rest}`)
      if (Number.isFinite(time)) times.set(id, Math.min(time as number, times.get(id) ?? Infinity))
    }
    return times
  }

  private keysUnder(section: string): string[] {
    const prefix = `${section}${this.path}/`
    return [...this.sheet.meta.keys()]
      .filter((key) => key.startsWith(prefix))
      .map((key) => key.slice(prefix.length))
  }

  private parse(id: string): Base | undefined {
    if (this.parsed.has(id)) return this.parsed.get(id)
    const key = `default${this.path}/${id}`
    let base: Base | undefined
    try {
      base = new Map(JSON.parse(this.sheet.meta.get(key) as string) as Entry[])
      for (const [path, cell] of base) {
        const spot = path.startsWith('@') ? undefined : this.sheet.at(path)
        if (spot === undefined) continue
        spot.inDefaults = true
        spot.isDefaultContainer ||= isContainer(cell)
      }
    } catch {
      base = undefined
      this.onStrange(key)
    }
    this.parsed.set(id, base)
    return base
  }
}
