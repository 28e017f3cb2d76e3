import { describe, expect, it } from 'vitest'
import * as Y from 'yjs'
import { agreed, cellsOf, pair, peer, row, sync } from './support'

const whole = row('x', { note: 'note', size: { w: 1, h: 1 } })

const orders = (list) =>
  list.length < 2
    ? [list]
    : list.flatMap((first, index) => orders(list.toSpliced(index, 1)).map((rest) => [first, ...rest]))

const hear = (self, other) => self.receive(Y.encodeStateAsUpdate(other.doc))

/** Three peers who show the row. The first has added it, unless it is the default. */
function trio(clients, isDefault = false) {
  const peers = clients.map((client) => peer({ client, defaults: { todos: isDefault ? [whole] : [] } }))
  if (!isDefault) peers[0].put(whole)
  sync(...peers)
  return peers
}

const edits = {
  'a plain field': { done: true },
  'a nested field': { size: { w: 2, h: 1 } },
  'an object, to null': { size: null },
  'a text': { note: 'notes' },
  'a text, to null': { note: null },
}

/** In each, `a` edits the row. */
const races = {
  'a removal and its undo': (edit, a, b) => [edit(), b.remove('x'), b.undo()],
  'a removal, undone after the edit arrives': (edit, a, b) => [edit(), b.remove('x'), hear(b, a), b.undo()],
  'a removal, and the undo of the edit': (edit, a, b) => [edit(), hear(b, a), b.remove('x'), a.undo()],
  'a removal that saw it, and another with its undo': (edit, a, b, c) => [
    [edit(), hear(c, a), c.remove('x')],
    [b.remove('x'), b.undo()],
  ],
  'a removal that saw its undo, and another with its undo': (edit, a, b, c) => [
    [edit(), a.undo(), hear(c, a), c.remove('x')],
    [b.remove('x'), b.undo()],
  ],
  'a removal that saw it, and a new row under the key': (edit, a, b, c) => [
    [edit(), hear(c, a), c.remove('x')],
    [b.remove('x'), b.put(whole)],
  ],
  "the editor's removal, and an undo that saw the edit": (edit, a, b) => [
    [edit(), b.remove('x'), hear(b, a)],
    [a.remove('x'), b.undo()],
  ],
}

describe.each([
  ['that a peer added', false],
  ['from the default', true],
])('a row %s is whole or gone', (_, isDefault) => {
  describe.each(Object.entries(races))('after an edit, %s', (name, race) => {
    it.each(Object.entries(edits))('of %s', (_, fields) => {
      const allowed = [[], [whole], [{ ...whole, ...fields }]]
      // Two peers bring the text back, and the copy that wins is removed again.
      if (fields.note === null && name.includes('saw its undo')) allowed.push([{ ...whole, note: '' }])
      for (const clients of orders([1, 2, 3])) {
        const peers = trio(clients, isDefault)
        const start = Y.encodeStateAsUpdate(peers[0].doc)
        race(() => peers[0].edit('x', fields), ...peers)
        const sent = peers.map(({ doc }) => Y.encodeStateAsUpdate(doc))
        const { todos } = agreed(...peers)
        expect(allowed, `clients ${clients}`).toContainEqual(todos)
        for (const updates of orders(sent)) {
          const witness = peer({ defaults: { todos: isDefault ? [whole] : [] } })
          for (const update of [start, ...updates]) witness.receive(update)
          expect(witness.all().todos).toEqual(todos)
        }
      }
    })
  })
})

describe.each(orders([1, 2, 3]))('with clients %i, %i and %i', (...clients) => {
  it('an object that is brought back is whole or null', () => {
    const [a, b, c] = trio(clients)
    a.edit('x', { size: { w: 2, h: 1 } })
    hear(c, a)
    c.edit('x', { size: null })
    b.edit('x', { size: null })
    b.undo()
    expect([null, { w: 1, h: 1 }, { w: 2, h: 1 }]).toContainEqual(agreed(a, b, c).todos[0].size)
  })

  it('a row keeps its text that a peer has brought back and removed again', () => {
    const [a, b, c] = trio(clients)
    b.remove('x')
    c.remove('x')
    c.undo()
    c.remove('x')
    sync(a, b, c)
    b.undo()
    expect(agreed(a, b, c).todos).toEqual([whole])
  })

  it("redo brings back a peer's field and text, though the peer removed the row too", () => {
    const [a, b, c] = trio(clients)
    b.edit('x', { note: null })
    b.edit('x', { note: 'theirs', done: true })
    sync(a, b, c)
    a.undo()
    b.remove('x')
    sync(a, b, c)
    a.redo()
    expect(agreed(a, b, c).todos).toEqual([{ ...whole, note: 'theirs', done: true }])
  })

  it("a default row that is brought back has the default's text, whatever a peer put in its place and removed", () => {
    const [a, b, c] = trio(clients, true)
    c.remove('x')
    c.undo()
    b.remove('x')
    b.put(whole)
    b.remove('x')
    b.undo()
    b.redo()
    expect([[], [whole]]).toContainEqual(agreed(a, b, c).todos)
  })

  it('an undo that a removal has overtaken leaves the text for the undo of that removal', () => {
    const [a, b, c] = trio(clients, true)
    b.remove('x')
    c.remove('x')
    c.put(whole)
    sync(a, b, c)
    c.undo()
    b.undo()
    expect([[], [whole]]).toContainEqual(agreed(a, b, c).todos)
  })
})

describe('what a removed row leaves in the document', () => {
  it('is the fields that were overwritten, and no text', () => {
    const [a] = pair((a) => a.put(whole))
    a.edit('x', { done: true, note: 'notes' })
    a.remove('x')
    expect(cellsOf(a.doc).toJSON()).toEqual({ '/todos/x': ['gone'], '/todos/x/done': true })
    expect(a.doc.getMap('ambit.texts:BoardDomain').size).toBe(0)
  })

  it('does not show in the row that undo brings back in its place', () => {
    const [a, b] = pair((a) => a.put(whole))
    a.remove('x')
    sync(a, b)
    b.put(row('x', { done: 'theirs', extra: 1 }))
    b.edit('x', { extra: 2 })
    b.remove('x')
    sync(a, b)
    a.undo()
    expect(agreed(a, b).todos).toEqual([whole])
  })

  it('is no step to undo', () => {
    const [a, b] = pair((a) => a.put(whole))
    b.put(row('y'))
    b.edit('x', { done: true })
    sync(a, b)
    a.remove('x')
    sync(a, b)
    b.undo()
    a.undo()
    expect(agreed(a, b).todos).toEqual([{ ...whole, done: true }])
  })
})
