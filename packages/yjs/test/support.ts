import { collection, createStore, defineDomain } from '@ambit/core'
import { bindYjs, YjsExtern } from '@ambit/yjs'
import { expect, onTestFinished } from 'vitest'
import * as Y from 'yjs'

export const row = (id, fields = {}) => ({ id, done: false, note: '', ...fields })
export const rows = (ids) => [...ids].map((id) => row(id))

/** Two collections, a title and a free value. `RunCommand` sends whatever a function makes of them. */
export function boardDomain({ defaults = {}, schemas = {}, more, keepFor, name, ...options } = {}) {
  return defineDomain({
    name: name ?? 'BoardDomain',
    keepFor,
    impl: (domain) => {
      const list = (name) =>
        collection(domain, {
          name,
          key: (row) => row.id,
          default: defaults[name] ?? [],
          schema: schemas[name],
        })
      const state = (name, fallback) =>
        domain.state({ name, default: defaults[name] ?? fallback, schema: schemas[name] })
      const states = {
        todos: list('todos'),
        archive: list('archive'),
        title: state('title', ''),
        value: state('value', null),
      }
      const shared = bindYjs(domain, { states, text: ['title', 'todos.note'], ...options })
      more?.(domain, states)
      const AllQuery = domain.query({
        name: 'AllQuery',
        impl: ({ get }) => ({
          todos: get(states.todos.items()),
          archive: get(states.archive.items()),
          title: get(states.title()),
          value: get(states.value()),
        }),
      })
      const RunCommand = domain.command({ name: 'RunCommand', impl: ({ get }, make) => make(states, get) })
      return {
        query: { ...shared.query, AllQuery, TodoQuery: states.todos.item, KeysQuery: states.todos.keys },
        command: { ...shared.command, RunCommand },
      }
    },
  })
}

/** A store on a document. Whatever it reports fails the test, unless the test takes it from `errors`. */
export function peer({
  doc = new Y.Doc(),
  client,
  awareness,
  ignite = true,
  plugins,
  Domain,
  ...options
} = {}) {
  if (client !== undefined) doc.clientID = client
  const [errors, commits, updates] = [[], [], []]
  const store = createStore({
    externs: [YjsExtern.impl({ doc, awareness })],
    plugins,
    onError: (error) => errors.push(error),
  })
  onTestFinished(() => expect(errors).toEqual([]))
  const ref = (Domain ?? boardDomain(options))()
  const { query, command } = store.getDomain(ref)
  doc.on('update', (update, origin) => origin !== 'network' && updates.push(update))
  if (ignite) store.igniteDomain(ref)
  store.onCommit((commit) => commits.push(commit))
  const run = (make) => store.send(command.RunCommand(make))
  const all = () => store.query(query.AllQuery())
  return {
    ...{ doc, store, ref, query, command, errors, commits, updates, run, all },
    ids: () => store.query(query.KeysQuery()).join(''),
    todo: (id) => store.query(query.TodoQuery(id)),
    codes: () => errors.splice(0).map((error) => error.code),
    put: (...added) => run(({ todos }) => added.map((row) => todos.put(row))),
    edit: (id, fields) => run(({ todos }, get) => todos.put({ ...get(todos.item(id)), ...fields })),
    move: (id, index) => run(({ todos }) => todos.move(id, { index })),
    remove: (id) => run(({ todos }) => todos.remove(id)),
    setTitle: (text) => run(({ title }) => title().new(text)),
    setValue: (next) => run(({ value }) => value().new(next)),
    undo: () => store.send(command.UndoCommand()),
    redo: () => store.send(command.RedoCommand()),
    receive: (update) => Y.applyUpdate(doc, update, 'network'),
  }
}

/** Gives each peer what the others have. */
export function sync(...peers) {
  const states = peers.map(({ doc }) => Y.encodeStateAsUpdate(doc))
  for (const { doc } of peers) for (const state of states) Y.applyUpdate(doc, state, 'network')
}

/** Syncs, and returns what all of them then show. */
export function agreed(...peers) {
  sync(...peers)
  const [first, ...others] = peers.map((peer) => peer.all())
  for (const other of others) expect(other).toStrictEqual(first)
  return first
}

/** Two peers who have both seen what `prepare` did. */
export function pair(prepare, options) {
  const peers = [peer(options), peer(options)]
  prepare?.(peers[0])
  sync(...peers)
  for (const { commits, updates } of peers) commits.length = updates.length = 0
  return peers
}

export const cellsOf = (doc) => doc.getMap('ambit.cells:BoardDomain')
export const failsWith = (code, text = '') =>
  expect.objectContaining({ code, message: expect.stringContaining(text) })
