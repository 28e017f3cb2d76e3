import type * as Y from 'yjs'
import { pathTo } from './path'

/** What the document holds at one path. The document is flat, and spots give it back the shape of a tree. */
export class Spot {
  /** As it was stored, by whoever. `undefined` if there is none. */
  cell: unknown = undefined
  order: unknown = undefined
  /** The parts of a text, by their keys. There are several if peers each made one at once. */
  parts: Map<string, Y.Text> | undefined = undefined
  /** What the parts said when they were last read, or `null` if nobody had written in one. */
  written: string | null | undefined = undefined
  children: Map<string, Spot> | undefined = undefined
  inDefaults = false
  /** Whether a default has an object or an array here. */
  isDefaultContainer = false
  readonly path: string

  constructor(
    readonly parent: Spot | undefined,
    readonly name: string,
  ) {
    this.path = parent === undefined ? '' : pathTo(parent.path, name)
  }

  child(name: string): Spot {
    let child = this.children?.get(name)
    if (child === undefined) (this.children ??= new Map()).set(name, (child = new Spot(this, name)))
    return child
  }

  /** Forgets a spot that holds nothing, and those above it that held only this one. */
  prune(): void {
    const { parent } = this
    if (this.cell !== undefined || this.order !== undefined || this.inDefaults) return
    if (this.parts?.size || this.children?.size || parent?.children?.get(this.name) !== this) return
    parent.children.delete(this.name)
    parent.prune()
  }
}
