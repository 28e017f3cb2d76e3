import type { QueryRef, Store } from '@ambit/core'
import type { SerializeOptions } from '@ambit/core/serialize'

/** One end of the way by which a store's data follows a streamed page. Give it to `<StoreProvider stream>`. */
export interface SnapshotStream {
  readonly store: Store
  /** The value for one `useQuery`, which has the same id on both ends. */
  read<T>(query: QueryRef<T>, id: string): T
}

export interface StreamOptions extends SerializeOptions {
  /** Tells the streams of one page apart, if it has several. It must be the same on both ends. */
  readonly name?: string
}

/** What one script in the page brings. */
export interface Message {
  /** The next parts of the snapshot, serialised. */
  readonly parts: readonly string[]
  /** By id, the readers whose value has changed since they were rendered, with the part that gives it. `null` lifts a pin. */
  readonly pins: Readonly<Record<string, number | null>>
}

/** The global array in which messages wait for the app's code. */
export function queueName({ name = '' }: StreamOptions): string {
  return `__ambit${name}`
}
