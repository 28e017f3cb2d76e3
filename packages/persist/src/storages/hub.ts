import { storageError } from '../errors'
import type { PersistStorage, RecordChanges, Records, StorageNotice } from './contract'

type Names = readonly string[] | undefined

/** Without `names`, any record may have changed. Without `key`, that goes for every key. */
export interface News {
  readonly key?: string
  readonly names?: readonly string[]
}

/** What the built-in storages differ in. */
export interface Backend {
  read(key: string, names: Names): Records | Promise<Records>
  update(key: string, names: Names, decide: (found: Records) => RecordChanges): void | Promise<void>
  leave?(key: string, name: string, text: string): void
  clear(): void | Promise<void>
  /** Runs from the first read until no connection is left. Returns the function that stops it. */
  watch?(hear: (news: News) => void): () => void
}

interface Member {
  readonly key: string
  readonly listener: (notice: StorageNotice) => void
}

/** Makes a storage of a backend. Its connections hear of each other, and through `channelName` of other tabs. */
export function hub(label: string, backend: Backend, channelName?: string): PersistStorage {
  const members = new Set<Member>()
  let channel: BroadcastChannel | undefined
  let stopWatching: (() => void) | undefined
  let clearing: Promise<unknown> | undefined

  function hear({ key, names }: News, writer?: Member): void {
    for (const member of [...members]) {
      if (member !== writer && (key === undefined || key === member.key)) member.listener(names ?? 'unknown')
    }
  }

  function wake(): void {
    stopWatching ??= backend.watch?.(hear)
    if (channel !== undefined || channelName === undefined || typeof BroadcastChannel === 'undefined') return
    channel = new BroadcastChannel(channelName)
    channel.onmessage = ({ data }) => hear(isNews(data) ? data : {})
    // In Node, an open channel would keep the process alive.
    ;(channel as { unref?(): void }).unref?.()
  }

  function restIfAlone(): void {
    if (members.size > 0) return
    channel?.close()
    stopWatching?.()
    channel = stopWatching = undefined
  }

  async function attempt<T>(operation: () => T | Promise<T>): Promise<T> {
    // A save that is asked for during a clear must wait, or it would put back some of what was erased.
    if (clearing !== undefined) await clearing
    try {
      wake()
      return await operation()
    } catch (cause) {
      throw storageError(label, cause)
    } finally {
      restIfAlone()
    }
  }

  async function clear(): Promise<void> {
    await backend.clear()
    wake()
    channel?.postMessage({})
    for (const { listener } of [...members]) listener('cleared')
  }

  return {
    connect(key, listener) {
      const member = { key, listener }
      members.add(member)
      function tell(names: readonly string[]): void {
        channel?.postMessage({ key, names })
        hear({ key, names }, member)
      }
      return {
        read: (names) => attempt(() => backend.read(key, names)),
        update: (names, decide) =>
          attempt(async () => {
            let written: string[] = []
            await backend.update(key, names, (found) => {
              const changes = decide(found)
              written = [...changes.keys()]
              return changes
            })
            if (written.length > 0) tell(written)
          }),
        leave:
          backend.leave &&
          ((name, text) => {
            if (clearing !== undefined) return
            backend.leave!(key, name, text)
            tell([name])
          }),
        close() {
          members.delete(member)
          restIfAlone()
        },
      }
    },

    clear() {
      const cleared = attempt(clear)
      const end = (): void => {
        if (clearing === turn) clearing = undefined
      }
      const turn = (clearing = cleared.then(end, end))
      return cleared
    },
  }
}

function isNews(data: unknown): data is News {
  const { key, names } = Object(data) as Record<string, unknown>
  return typeof key === 'string' && Array.isArray(names) && names.every((name) => typeof name === 'string')
}

/** The records that `get` finds. */
export function pick(names: Iterable<string>, get: (name: string) => string | null | undefined): Records {
  const found = new Map<string, string>()
  for (const name of names) {
    const text = get(name)
    if (text !== undefined && text !== null) found.set(name, text)
  }
  return found
}
