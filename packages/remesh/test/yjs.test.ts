import { Remesh } from '@ambit/remesh'
import { createYjsExtern, RemeshYjs, RemeshYjsExtern } from '@ambit/remesh/yjs'
import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import * as Y from 'yjs'
import { open, ours, seeded } from './libraries'

function peer(initial, { doc = new Y.Doc(), extern = undefined, tidy = (value) => value } = {}) {
  const Domain = Remesh.domain({
    name: 'SharedDomain',
    impl(domain) {
      const State = domain.state({ name: 'ValueState', default: initial })
      const ValueQuery = domain.query({ name: 'ValueQuery', impl: ({ get }) => get(State()) })
      const PutCommand = domain.command({ name: 'PutCommand', impl: (_, value) => State().new(value) })
      RemeshYjs(domain, {
        key: 'shared',
        dataType: Array.isArray(initial) ? 'array' : 'object',
        extern,
        onSend: ({ get }) => get(State()),
        onReceive: (_, value) => PutCommand(tidy(value)),
      })
      return { query: { ValueQuery }, command: { PutCommand } }
    },
  })
  const errors = []
  const { store, read, PutCommand } = open(ours, Domain, {
    externs: [(extern ?? RemeshYjsExtern).impl(doc && { doc })],
    onError: (error) => errors.push(error),
  })
  store.igniteDomain(Domain())
  return { doc, store, errors, value: () => read('Value'), put: (value) => store.send(PutCommand(value)) }
}

function sync(a, b) {
  const [fromA, fromB] = [a, b].map(({ doc }) => Y.encodeStateAsUpdate(doc))
  Y.applyUpdate(a.doc, fromB)
  Y.applyUpdate(b.doc, fromA)
}

const row = (id, done = false) => ({ id, done })

it('opens a document in the layout of remesh-yjs, and keeps to it', () => {
  const doc = new Y.Doc()
  Y.applyUpdate(doc, readFileSync(new URL('fixtures/document.bin', import.meta.url)))
  const { value, put } = peer({ title: 'Default' }, { doc })
  expect(value()).toEqual({ title: 'Plan', todos: [{ id: 'a', done: false, tags: ['x', null] }] })
  const first = doc.getMap('shared').get('todos').get(0)
  put({
    title: 'Plan',
    todos: [
      { ...value().todos[0], done: true },
      { id: 'b', tags: [] },
    ],
  })
  const todos = doc.getMap('shared').get('todos')
  expect([
    todos.get(0) === first,
    first.get('done'),
    todos.get(1) instanceof Y.Map,
    todos.get(1).get('tags') instanceof Y.Array,
  ]).toEqual([true, true, true, true])
})

it('writes nothing at the start, so defaults never overwrite a room that syncs later', () => {
  const [early, late] = [peer({ title: '' }), peer({ title: 'Default' })]
  early.put({ title: 'Theirs' })
  expect(late.doc.getMap('shared').size).toBe(0)
  sync(early, late)
  expect([early.value(), late.value()]).toEqual([{ title: 'Theirs' }, { title: 'Theirs' }])
})

it('shows a list that the room has emptied as empty', () => {
  const early = peer([])
  early.put([row('a')])
  early.put([])
  const doc = new Y.Doc()
  Y.applyUpdate(doc, Y.encodeStateAsUpdate(early.doc))
  expect(peer([row('default')], { doc }).value()).toEqual([])
})

it('merges the removal of one row with the edit of another', () => {
  const [a, b] = [peer([]), peer([])]
  a.put([row('a'), row('b'), row('c')])
  sync(a, b)
  a.put([{ ...row('b'), note: 'x' }, row('c')])
  b.put([row('a'), row('b', true), row('c')])
  sync(a, b)
  const expected = [{ ...row('b', true), note: 'x' }, row('c')]
  expect([a.value(), b.value()]).toEqual([expected, expected])
})

it('gives a peer whatever value was written, and converges after edits at the same time', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, 0, 1, '1', true),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(fc.constantFrom('id', 'a', '__proto__'), tie('value'), { noNullPrototype: true }),
    ),
  }))
  const lists = fc.array(fc.array(value, { maxLength: 5 }), { minLength: 2, maxLength: 6 })
  fc.assert(
    fc.property(lists, (lists) => {
      const [a, b] = [peer({}), peer({})]
      lists.forEach((list, turn) => {
        ;(turn % 3 ? a : b).put({ list })
        sync(a, b)
        expect([a.value(), b.value()]).toEqual([{ list }, { list }])
      })
      a.put({ list: lists[0] })
      b.put({ list: lists[1] })
      sync(a, b)
      expect([a.value(), a.errors, b.errors]).toEqual([b.value(), [], []])
    }),
    seeded(),
  )
})

it('sends nothing back for what it received, and keeps the fields that it does not know', () => {
  const [newer, older] = [peer({}), peer({}, { tidy: ({ title }) => ({ title }) })]
  newer.put({ title: 'a', colour: 'red' })
  sync(newer, older)
  expect(Y.decodeStateVector(Y.encodeStateVector(older.doc)).size).toBe(1)
  older.put({ title: 'b' })
  sync(newer, older)
  expect(newer.value()).toEqual({ title: 'b', colour: 'red' })
})

it('reports a value that is not plain data, writes none of it, and goes on', () => {
  const { put, doc, errors } = peer({})
  put({ title: 'a', due: [new Date()] })
  expect([doc.getMap('shared').size, errors[0].message]).toEqual([
    0,
    expect.stringMatching(/\.due\[0\].*not-serializable/),
  ])
  put({ title: 'a', due: undefined })
  expect(doc.getMap('shared').toJSON()).toEqual({ title: 'a' })
})

it('leaves the document alone on reset() and after discard()', () => {
  const [a, b] = [peer({ title: '' }), peer({ title: '' })]
  a.put({ title: 'kept' })
  a.store.reset()
  sync(a, b)
  expect([a.value(), b.value()]).toEqual([{ title: 'kept' }, { title: 'kept' }])
  a.store.discard()
  b.put({ title: 'later' })
  sync(a, b)
  expect([a.value(), b.value()]).toEqual([{ title: '' }, { title: 'later' }])
})

it('does nothing without a document, and takes an extern of its own', () => {
  const [alone, other] = [peer([], { doc: null }), peer([], { extern: createYjsExtern() })]
  for (const { put } of [alone, other]) put([1])
  expect([alone.value(), alone.errors, other.doc.getArray('shared').toJSON()]).toEqual([[1], [], [1]])
})
