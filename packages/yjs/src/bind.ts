import {
  type Action,
  AmbitError,
  type State,
  type Command,
  type DomainContext,
  type Query,
  type RowKey,
  track,
  type Writable,
} from '@ambit/core'
import type { Types } from '@ambit/core/serialize'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Text } from 'yjs'
import { Binding, isOwn, type Progress } from './binding/binding'
import { Courier } from './binding/courier'
import { YjsExtern } from './extern'
import { type Peer, presence } from './presence'
import { settingsOf } from './settings'

export interface BindYjsOptions<Name extends string = string, Presence = unknown> {
  /** The states and collections to share, by the names that they have in the document. */
  readonly states: Readonly<Record<Name, Writable>>
  /** The strings that merge by character: a name from `states`, and then fields, as in `'todos.note'`. */
  readonly text?: readonly NoInfer<Name | `${Name}.${string}`>[]
  /** What the data is kept under in the document. By default, the domain's name and argument. */
  readonly key?: string
  /** The application's own classes. */
  readonly types?: Types
  /** Checks everyone's presence, and gives it its type. */
  readonly presence?: StandardSchemaV1<unknown, Presence>
  /** How many steps can be undone. By default 100. */
  readonly limit?: number
  /** Edits that follow each other within this many milliseconds are undone together. By default none are. */
  readonly groupWithin?: number
}

export interface YjsBinding<Name extends string = string, Presence = unknown> {
  readonly query: {
    readonly CanUndoQuery: Query<[], boolean>
    readonly CanRedoQuery: Query<[], boolean>
    /** The others who are in the room and have set a presence. */
    readonly PeersQuery: Query<[], readonly Peer<Presence>[]>
    /** The `Y.Text` at a path such as `['todos', id, 'note']`, for an editor. `undefined` while there is none. */
    readonly TextQuery: Query<[path: readonly [Name, ...RowKey[]]], Text | undefined>
  }
  readonly command: {
    /** Takes back the user's own latest edit, and none of a peer's. */
    readonly UndoCommand: Command<[]>
    readonly RedoCommand: Command<[]>
    /** Sets what the others see of this user. `null` withdraws it. */
    readonly SetPresenceCommand: Command<[presence: Presence | null]>
  }
  readonly event: Record<never, never>
}

/**
 * Shares states and collections through the document of `YjsExtern`, from when the domain is ignited.
 *
 * @example
 * const shared = bindYjs(domain, { states: { todos: Todos, title: TitleState }, text: ['title', 'todos.note'] })
 */
export function bindYjs<Name extends string, Presence = unknown>(
  domain: DomainContext,
  options: BindYjsOptions<Name, Presence>,
): YjsBinding<Name, Presence> {
  const room = domain.getExtern(YjsExtern)
  const settings = settingsOf(domain, options, room)
  const { key, values, states, label } = settings

  // A domain may have several bindings, and its states need names of their own.
  const named = (name: string): string => `bindYjs(${Object.keys(states).join()}).${name}`
  const flag = (name: string): State<boolean> =>
    domain.state({ name: named(name), default: false, transient: true })
  const [CanUndoState, CanRedoState] = [flag('CanUndoState'), flag('CanRedoState')]
  /** `null` until the document has been read. */
  const TextRevisionState = domain.state<number | null>({
    name: named('TextRevisionState'),
    default: null,
    transient: true,
  })
  /** Undo counts it down and redo up. The document follows once the commit stands. */
  const TravelState = domain.state({ name: named('TravelState'), default: 0, transient: true })

  const showProgress = ({ canUndo, canRedo, textRevision }: Progress): Action => [
    TextRevisionState().new(textRevision),
    CanUndoState().new(canUndo),
    CanRedoState().new(canRedo),
  ]
  const binding = room && new Binding(room.doc, settings, new Courier(domain), showProgress)

  // Without a document too, so that a domain which is set up wrongly fails on a server and in tests as well.
  track(domain, {
    name: 'bindYjs',
    states: Object.values(states),
    origin: 'peer',
    key,
    keepOnReset: true,
    ...(binding && {
      record: (commit, { get }) =>
        isOwn(commit) && (!get(CanUndoState()) || get(CanRedoState()))
          ? [CanUndoState().new(true), CanRedoState().new(false)]
          : null,
      check: (commit) => binding.check(commit),
      committed: (commit) => binding.committed(commit),
    }),
  })
  if (binding !== null) {
    track(domain, { name: 'bindYjs.texts', states: [TextRevisionState], keepOnReset: true })
    track(domain, {
      name: 'bindYjs.undo',
      states: [TravelState],
      committed: ({ origin, changes: [change] }, { get }) => {
        const distance = origin === 'local' ? (change!.after as number) - (change!.before as number) : 0
        for (let step = 0; step < Math.abs(distance); step++)
          binding.travel(distance < 0 ? 'undo' : 'redo', get)
      },
    })
    track(domain, {
      name: 'bindYjs.reset',
      states: [CanUndoState, CanRedoState],
      committed: ({ origin }) => origin === 'reset' && binding.clearHistory(),
    })
    domain.effect({
      name: 'bindYjs',
      impl: ({ get }) => {
        binding.start(get)
        return null
      },
    })
    domain.onFree(({ get }) => binding.free(get))
  }

  const travel = (name: string, CanState: State<boolean>, distance: number): Command<[]> =>
    domain.command({
      name,
      impl: ({ get }) => {
        binding?.assertLayoutKnown()
        return get(CanState()) ? TravelState().new(get(TravelState()) + distance) : null
      },
    })
  const TextQuery = domain.query({
    name: 'TextQuery',
    impl: ({ get }, path: readonly [Name, ...RowKey[]]) => {
      const name = path?.[0]
      if (!Array.isArray(path) || !Object.hasOwn(states, name)) {
        throw new AmbitError(
          'invalid-argument',
          `${label}.TextQuery needs a path that begins with a name from \`states\`, as in ['todos', id, 'note'].`,
        )
      }
      return get(TextRevisionState()) === null ? undefined : binding?.textAt(get, name, path.slice(1))
    },
  })
  const { PeersQuery, SetPresenceCommand } = presence(domain, {
    awareness: room?.awareness,
    key,
    values,
    named,
    schema: options.presence,
  })

  return {
    query: {
      CanUndoQuery: domain.query({ name: 'CanUndoQuery', impl: ({ get }) => get(CanUndoState()) }),
      CanRedoQuery: domain.query({ name: 'CanRedoQuery', impl: ({ get }) => get(CanRedoState()) }),
      PeersQuery,
      TextQuery,
    },
    command: {
      UndoCommand: travel('UndoCommand', CanUndoState, -1),
      RedoCommand: travel('RedoCommand', CanRedoState, 1),
      SetPresenceCommand,
    },
    event: {},
  }
}
