import {
  type AmbitError,
  applyDefaults,
  type Change,
  type Command,
  type Commit,
  type DomainContext,
  inspectState,
  type Query,
  track,
} from '@ambit/core'
import type { Field } from './fields/field'
import { layoutOf, type PersistOptions, type States, storageOf } from './options'
import { Replica } from './replica'
import { Status } from './status'
import { Syncer } from './syncer'

/** What `persist` returns. */
export interface Persisted {
  readonly query: {
    /** It is `loading` until the domain is ignited and its first load has ended. */
    readonly StatusQuery: Query<[], 'loading' | 'ready' | 'failed'>
    /** Why the status is `failed`. Its `reason` is fit to show to the user. */
    readonly ErrorQuery: Query<[], AmbitError | undefined>
  }
  readonly command: {
    /** Puts the states back to their defaults and erases their data, even what cannot be read. */
    readonly ClearCommand: Command<[]>
  }
  readonly event: Record<never, never>
}

/**
 * Saves states and collections in the store's `StorageExtern`, loads them when the domain is ignited, and keeps them
 * in step with other tabs.
 *
 * @example
 * const saved = persist(domain, { states: { todos: Todos, title: TitleState } })
 * return { query: { StatusQuery: saved.query.StatusQuery } }
 */
export function persist<S extends States>(domain: DomainContext, options: PersistOptions<S>): Persisted {
  const layout = layoutOf(domain, options)
  const { key = domain.info.id } = options
  const name = options.key === undefined ? 'Persist' : `Persist(${key})`
  const fields = [...layout.fields.values()]
  const states = fields.map(({ target }) => target)
  const storage = storageOf(domain, layout.label)

  // It holds what the states were when they were last cleared, by which later writes of that transaction are found.
  const ClearedState = domain.state<{ readonly values: readonly unknown[] } | null>({
    name: `${name}.ClearedState`,
    default: null,
    transient: true,
    inspectable: false,
  })
  const MarkCommand = domain.command({
    name: `${name}.MarkCommand`,
    inspectable: false,
    impl: () => ClearedState().new({ values: states.map((state) => inspectState(state).value) }),
  })
  const ClearCommand = domain.command({
    name: `${name}.ClearCommand`,
    impl: () => [applyDefaults(states), MarkCommand()],
  })

  const replica = new Replica(layout)
  const status = new Status(domain, name, layout.label, () => replica.damage)

  /** The steps that note a commit's changes, by its first change. */
  const prepared = new WeakMap<Change, (() => void)[]>()

  function prepare({ origin, changes }: Commit): (() => void)[] {
    if (syncer === undefined || (origin !== 'local' && origin !== 'history')) return []
    const cleared = changes.find(({ target }) => target === ClearedState)?.after as
      { values: unknown[] } | undefined
    if (cleared) {
      const rewritten = fields.filter((field, index) => hasChanged(field, cleared.values[index]))
      return [() => syncer.erase(), ...rewritten.map((field) => field.prepareWhole())]
    }
    return fields.flatMap((field) => {
      const own = changes.filter(({ target }) => target === field.target)
      return own.length > 0 ? [field.prepare(own)] : []
    })
  }

  track(domain, {
    name,
    states: [...states, ClearedState],
    origin: 'storage',
    key,
    keepOnReset: true,
    // A value that cannot be stored is refused here, where its sender can still hear of it.
    check: (commit) => void prepared.set(commit.changes[0]!, prepare(commit)),
    committed({ changes }) {
      const steps = prepared.get(changes[0]!)!
      prepared.delete(changes[0]!)
      for (const step of steps) step()
      if (steps.length > 0) syncer?.flush()
    },
  })

  const syncer = storage === null ? undefined : new Syncer({ domain, key, storage, replica, status })
  domain.onFree(() => syncer?.stop())
  domain.effect({
    name: `${name}.StartEffect`,
    impl: () => {
      if (syncer === undefined) status.show(null)
      else syncer.start()
      return null
    },
  })

  const { StatusQuery, ErrorQuery } = status
  return { query: { StatusQuery, ErrorQuery }, command: { ClearCommand }, event: {} }
}

function hasChanged({ target }: Field, earlier: unknown): boolean {
  const { kind, value } = inspectState(target)
  if (kind === 'state') return !Object.is(value, earlier)
  const [rows, before] = [value, earlier] as [unknown[], unknown[]]
  return rows.length !== before.length || rows.some((row, index) => row !== before[index])
}
