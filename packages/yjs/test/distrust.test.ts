import { createStore, defineDomain, track } from '@ambit/core'
import { bindYjs, YjsExtern } from '@ambit/yjs'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import * as Y from 'yjs'
import { agreed, boardDomain, cellsOf, failsWith, pair, peer, row, rows, sync } from './support'

const schemas = {
  todos: v.object({ id: v.string(), done: v.boolean(), note: v.string() }),
  value: v.nullable(v.number()),
}

describe('what a peer wrote', () => {
  it('is left out and reported where it fails its schema, stays in the document, and shows once mended', () => {
    const [careful, careless] = [peer({ schemas }), peer()]
    careless.put(row('a'), row('b', { done: 'yes' }), row('c'))
    careless.setValue('seven')
    sync(careful, careless)
    expect(careful.codes()).toEqual(['schema-refused', 'schema-refused'])
    expect(careful.all()).toMatchObject({ todos: rows('ac'), value: null })
    careful.put(row('d'))
    sync(careful, careless)
    expect(careless.todo('b').done).toBe('yes')
    careless.edit('b', { done: false })
    expect(agreed(careful, { ...careless, all: () => ({ ...careless.all(), value: null }) }).todos).toEqual(
      rows('abcd'),
    )
  })

  it('leaves the last good value of a row, which an edit writes back', () => {
    const [careful, careless] = [peer({ schemas }), peer()]
    careful.put(row('a'))
    sync(careful, careless)
    careless.edit('a', { done: 'yes' })
    sync(careful, careless)
    expect([careful.codes(), careful.todo('a')]).toEqual([['schema-refused'], row('a')])
    careful.edit('a', { done: true })
    expect(agreed(careful, careless).todos).toEqual([row('a', { done: true })])
  })

  it('keeps a field that the schema of an older release strips', () => {
    const [older, newer] = [peer({ schemas }), peer()]
    newer.put(row('a', { color: 'red' }))
    sync(older, newer)
    older.edit('a', { done: true })
    sync(older, newer)
    expect(newer.todo('a')).toEqual(row('a', { color: 'red', done: true }))
  })

  it('applies though it breaks an invariant, which is reported', () => {
    const more = (domain, { todos }) =>
      domain.invariant({ name: 'One', check: ({ get }) => get(todos.size()) <= 1 })
    const [a, b] = pair(undefined, { more })
    a.put(row('x'))
    b.put(row('y'))
    expect(agreed(a, b).todos).toHaveLength(2)
    expect([a.codes(), b.codes()]).toEqual([['invariant-broken'], ['invariant-broken']])
  })

  it('does not keep other rows out where a schema throws', () => {
    const todos = v.custom((todo) => todo.note.length >= 0)
    const [careful, careless] = [peer({ schemas: { todos } }), peer()]
    careless.put(row('a'), { id: 'b' }, row('c'))
    sync(careful, careless)
    expect([careful.ids(), careful.errors.splice(0).length]).toEqual(['ac', 1])
  })

  const meta = (doc) => doc.getMap('ambit.meta:BoardDomain')
  const texts = (doc) => doc.getMap('ambit.texts:BoardDomain')
  it.each([
    ['a number for a row', (doc) => cellsOf(doc).set('/todos/b', 5)],
    ['a null for a row', (doc) => cellsOf(doc).set('/todos/b', null)],
    ['a number for a collection', (doc) => cellsOf(doc).set('/todos', 5)],
    ['a row under another key', (doc) => cellsOf(doc).set('/todos/a/id', 'z')],
    ['a number for a text', (doc) => cellsOf(doc).set('/todos/a/note', 5)],
    ['a Y.Map for a cell', (doc) => cellsOf(doc).set('/todos/a/done', new Y.Map())],
    ['bytes for a cell', (doc) => cellsOf(doc).set('/value', new Uint8Array(2))],
    ['an unknown mark', (doc) => cellsOf(doc).set('/value', ['what'])],
    ['a cut value', (doc) => cellsOf(doc).set('/value', ['value', '[{'])],
    ['a key that is no path', (doc) => cellsOf(doc).set('todos', 1)],
    ['a path of 100,000 steps', (doc) => cellsOf(doc).set('/value' + '/x'.repeat(100_000), 1)],
    ['a string for a Y.Text', (doc) => texts(doc).set('1/title', 'plain')],
    [
      'a default that is no list',
      (doc) => meta(doc).set('default/value/x', '{') && meta(doc).set('used/value/x/1', 0),
    ],
    [
      'a default with odd keys',
      (doc) => meta(doc).set('default/value/x', '[[1,2]]') && meta(doc).set('used/value/x/1', 0),
    ],
  ])('is left out and reported where it is %s', (_, damage) => {
    const a = peer()
    a.put(row('a'))
    const before = a.all()
    const doc = new Y.Doc()
    sync(a, { doc })
    damage(doc)
    sync(a, { doc })
    expect(a.codes()).toEqual(['wrong-shape'])
    expect(a.all()).toEqual(before)
    a.put(row('c'))
    sync(a, { doc })
    const late = peer({ doc })
    expect([late.codes(), late.todo('c')]).toEqual([['wrong-shape'], row('c')])
  })

  it('may have damaged order keys, and rows can still be placed', () => {
    const [a, b] = pair((a) => a.put(...rows('abcd')))
    const damaged = { a: 'x', b: [NaN], c: [], d: [2 ** 52] }
    for (const [id, order] of Object.entries(damaged)) cellsOf(b.doc).set(`@/todos/${id}`, order)
    const expected = agreed(a, b).todos.map(({ id }) => id)
    for (const index of [4, 2, 0]) {
      a.run(({ todos }) => todos.insert(row(index), { index }))
      expected.splice(index, 0, index)
    }
    expect(agreed(a, b).todos.map(({ id }) => id)).toEqual(expected)
  })
})

describe('a local value', () => {
  const cycle = {}
  cycle.self = cycle
  it.each([
    [{ tags: [1, { run() {} }] }, 'BoardDomain.todos["x"].tags[1].run is a function'],
    [{ 'a b': Symbol() }, 'BoardDomain.todos["x"]["a b"] is a symbol'],
    [{ price: new (class Money {})() }, '.price is an instance of Money'],
    [{ map: new Map([[1, () => {}]]) }, '.map is an instance of Map'],
    [{ cycle }, 'contains itself'],
    [{ [Symbol()]: 1 }, 'has a symbol for a key'],
    [{ note: 5 }, '.note is listed in `text`'],
    [{ note: '😀'.slice(1) }, '.note has half of a surrogate pair'],
  ])('that Yjs cannot hold refuses its transaction, with the path: %#', (fields, text) => {
    const [a] = pair()
    expect(() => a.put(row('w'), row('x', fields))).toThrow(failsWith('not-shareable', text))
    expect([a.ids(), a.updates]).toEqual(['', []])
  })

  it('is checked as a default too', () => {
    expect(() => peer({ defaults: { value: { run() {} } } })).toThrow(failsWith('not-shareable', 'value.run'))
  })
})

describe('options', () => {
  it.each([
    { states: undefined },
    { states: [] },
    { text: 'title' },
    { text: ['titel'] },
    { text: ['todos'] },
    { key: 5 },
    { limit: 0 },
    { groupWithin: -1 },
    { presence: {} },
  ])('are refused: %j', (options) => {
    expect(() => createStore().getDomain(boardDomain(options)())).toThrow(failsWith('invalid-options'))
  })

  it('need a Y.Doc', () => {
    const store = createStore({ externs: [YjsExtern.impl(new Y.Doc())] })
    expect(() => store.getDomain(boardDomain()())).toThrow(failsWith('invalid-options', 'Pass { doc }'))
  })

  it.each([null, {}, new Y.Doc()])('need an awareness or none: %#', (awareness) => {
    const store = createStore({ externs: [YjsExtern.impl({ doc: new Y.Doc(), awareness })] })
    expect(() => store.getDomain(boardDomain()())).toThrow(failsWith('invalid-options', '`awareness`'))
  })

  it('let a domain be renamed under its `key`, which one binding has at a time', () => {
    const a = peer({ key: 'board' })
    a.put(row('x'))
    expect(peer({ doc: a.doc, key: 'board', name: 'Renamed' }).ids()).toBe('x')
    expect(() => a.store.getDomain(boardDomain({ key: 'board' })())).toThrow(failsWith('key-in-use'))
  })

  it('refuse a state that another module writes back', () => {
    const more = (domain, { title }) => track(domain, { name: 'saved', states: [title], origin: 'storage' })
    expect(() => peer({ more })).toThrow(failsWith('state-taken'))
  })

  it('keep the instances of a domain apart, and take a deferred state', () => {
    const PageDomain = defineDomain({
      name: 'PageDomain',
      impl: (domain) => {
        const TextState = domain.state({ name: 'TextState', defer: true })
        const { command } = bindYjs(domain, { states: { text: TextState } })
        const SetCommand = domain.command({ name: 'SetCommand', impl: (_, text) => TextState().new(text) })
        const TextQuery = domain.query({ name: 'TextQuery', impl: ({ get }) => get(TextState()) })
        return { query: { TextQuery }, command: { ...command, SetCommand } }
      },
    })
    const [a, b] = pair()
    for (const { store } of [a, b]) for (const id of [1, 2]) store.igniteDomain(PageDomain(id))
    const read = (id) => b.store.query(b.store.getDomain(PageDomain(id)).query.TextQuery())
    const { command } = a.store.getDomain(PageDomain(1))
    a.store.send(command.SetCommand('one'))
    sync(a, b)
    expect(read(1)).toBe('one')
    expect(() => read(2)).toThrow(failsWith('state-not-ready'))
    a.store.send(command.UndoCommand())
    sync(a, b)
    expect(() => read(1)).toThrow(failsWith('state-not-ready'))
  })
})
