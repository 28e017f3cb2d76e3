import * as Y from 'yjs'

const nameOf = ({ client, clock }: Y.ID): string => `${client}.${clock}`

/**
 * Of an update that comes before its turn, Yjs applies the deletions at once and keeps the rest for later. A field that
 * was overwritten is then missing for a while. This holds such deletions back, so that no store sees the hole.
 */
export class EarlyOverwrites {
  /** The keys that each such update deleted. */
  private held: string[][] = []
  private decoded: { readonly update: Uint8Array; readonly overwritten: Set<string> } | undefined = undefined

  constructor(private readonly map: Y.Map<unknown>) {}

  /** Which keys to read now, given those that a transaction changed. */
  due(changed: readonly string[]): readonly string[] {
    const { map } = this
    const waiting = map.doc!.store.pendingStructs?.update
    if (waiting === undefined && this.held.length === 0) return changed

    const overwritten = waiting && this.overwrittenBy(waiting)
    const isAwaited = (key: string): boolean => {
      const last = map._map.get(key)
      return last !== undefined && overwritten !== undefined && overwritten.has(nameOf(last.lastId))
    }
    const groups = [...this.held, changed.filter((key) => !map.has(key))]
    this.held = groups.filter((keys) => keys.some(isAwaited))
    const released = groups.filter((keys) => !keys.some(isAwaited))
    return [...changed.filter((key) => map.has(key)), ...released.flat()]
  }

  private overwrittenBy(update: Uint8Array): Set<string> {
    if (this.decoded?.update !== update) {
      const origins = Y.decodeUpdateV2(update).structs.flatMap((struct) =>
        struct instanceof Y.Item && struct.origin !== null ? nameOf(struct.origin) : [],
      )
      this.decoded = { update, overwritten: new Set(origins) }
    }
    return this.decoded.overwritten
  }
}
