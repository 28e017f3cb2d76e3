import fc from 'fast-check'
import { expect, it } from 'vitest'
import * as Y from 'yjs'
import { pick, play, scripts, seeded } from './network'
import { peer, row, sync } from './support'

const insertAt = (list, number, item) => list.toSpliced(number % (list.length + 1), 0, item)
const removeAt = (list, number) => list.toSpliced(number % (list.length || 1), 1)

it('converges with 3 to 5 peers and a late one, and keeps each edit that conflicts with no other', () => {
  const fresh = (id) => row(id, { size: 0, tags: [] })
  const defaults = { todos: [fresh('p'), fresh('q'), fresh('r')] }
  const kinds = ['add', 'remove', 'move', 'set', 'set', 'type', 'type', 'erase', 'tag', 'untag']
  const checked = { fields: 0, places: 0, pieces: 0 }

  fc.assert(
    fc.property(scripts(kinds), (script) => {
      const edits = []
      const { todos } = play(
        script,
        () => ({ defaults }),
        (self, kind, [which, where, what]) => {
          const shown = self.all().todos
          const target = kind === 'add' ? fresh(`n${edits.length}`) : pick(shown, which)
          if (target === undefined) return
          // Every value, character and tag is used once, so that it can be looked for at the end.
          const edit = { kind, id: target.id, piece: String.fromCodePoint(0x1f600 + edits.length) }
          const { id, piece } = edit
          const [characters, sent] = [[...target.note], self.updates.length]
          if (kind === 'add')
            self.run(({ todos }) => todos.insert(target, { index: where % (shown.length + 1) }))
          if (kind === 'remove') self.remove(id)
          if (kind === 'move') self.move(id, where % shown.length)
          if (kind === 'set') self.edit(id, { [(edit.field = pick(['done', 'size'], what))]: piece })
          if (kind === 'type') self.edit(id, { note: insertAt(characters, where, piece).join('') })
          if (kind === 'erase') self.edit(id, { note: removeAt(characters, where).join('') })
          if (kind === 'tag') self.edit(id, { tags: insertAt(target.tags, where, piece) })
          if (kind === 'untag') self.edit(id, { tags: removeAt(target.tags, where) })
          if (kind === 'erase' || kind === 'untag')
            edit.piece = pick(kind === 'erase' ? characters : target.tags, where)
          if (self.updates.length === sent) return
          const seen = Y.decodeStateVector(Y.encodeStateVector(self.doc))
          const ids = self.all().todos.map((todo) => todo.id)
          edits.push({ ...edit, ids, seen, client: self.doc.clientID })
        },
      )

      const of = (id, ...kinds) => edits.filter((edit) => edit.id === id && kinds.includes(edit.kind))
      const follows = (later, edit) =>
        later !== edit && later.seen.get(edit.client) >= edit.seen.get(edit.client)
      const latest = (list) => list.filter((edit) => !list.some((later) => follows(later, edit)))
      const ids = todos.map(({ id }) => id)
      const everAdded = [...'pqr', ...edits.filter(({ kind }) => kind === 'add').map(({ id }) => id)]
      expect(ids.toSorted()).toEqual(everAdded.filter((id) => of(id, 'remove').length === 0).sort())

      for (const todo of todos) {
        const { id } = todo
        for (const field of ['done', 'size']) {
          const writes = latest(of(id, 'set').filter((edit) => edit.field === field))
          expect(writes.length ? writes.map(({ piece }) => piece) : [fresh(id)[field]]).toContain(todo[field])
          checked.fields += writes.length
        }
        for (const [found, add, remove] of [
          [[...todo.note], 'type', 'erase'],
          [todo.tags, 'tag', 'untag'],
        ]) {
          const removed = of(id, remove).map(({ piece }) => piece)
          const kept = of(id, add).filter(({ piece }) => !removed.includes(piece))
          expect(found.toSorted()).toEqual(kept.map(({ piece }) => piece).sort())
          checked.pieces += kept.length
        }
        // A row that was last placed by one edit stands as it did then to each row that nobody placed since.
        const [place, rival] = latest(of(id, 'add', 'move'))
        if (place === undefined || rival !== undefined) continue
        const isSteady = (other) =>
          other === id ||
          (ids.includes(other) && of(other, 'add', 'move').every((edit) => follows(place, edit)))
        const steady = place.ids.filter(isSteady)
        expect(ids.filter((other) => steady.includes(other)).indexOf(id)).toBe(steady.indexOf(id))
        checked.places++
      }
    }),
    seeded,
  )
  expect(Math.min(...Object.values(checked))).toBeGreaterThan(seeded.numRuns / 2)
})

/** Small values of every shape, with few names, so that peers often write the same place. */
function valueOf(number, depth = 2) {
  const next = (salt) => valueOf((number * 31 + salt * 17) % 997, depth - 1)
  const shapes = [
    () => pick([null, 1, 'a', 'ab', new Date(1), undefined], number >> 2),
    () => Array.from({ length: (number >> 2) % 4 }, (_, index) => next(index)),
    () =>
      Object.fromEntries(
        [...pick(['a', 'ab', 'bc', ''], number >> 2)].map((name, index) => [name, next(index)]),
      ),
  ]
  return pick(depth > 0 ? shapes : shapes.slice(0, 1), number)()
}

function mutate(value, where, what) {
  if (typeof value !== 'object' || value === null || value instanceof Date || where % 7 === 0)
    return valueOf(what)
  const rest = Math.floor(where / 4)
  if (!Array.isArray(value)) {
    const name = pick(['a', 'b', 'c'], rest)
    const { [name]: field, ...others } = value
    return where % 4 === 0 ? others : { ...others, [name]: mutate(field, rest, what) }
  }
  if (where % 4 === 0 || value.length === 0) return insertAt(value, rest, valueOf(what, 1))
  if (where % 4 === 1) return rest % 2 ? removeAt(value, rest) : value.toReversed()
  return value.with(rest % value.length, mutate(pick(value, rest), rest, what))
}

const retype = (text, where, what) =>
  (what % 3
    ? insertAt([...text], where, pick(['a', 'b', '😀'], what >> 2))
    : removeAt([...text], where)
  ).join('')

const WILD = ['put', 'remove', 'move', 'field', 'note', 'title', 'value', 'value', 'shuffle', 'undo', 'redo']

function wildEdit(self, kind, [which, where, what]) {
  const { todos, title, value } = self.all()
  const todo = pick(todos, which)
  if (kind === 'put') self.put(row(pick([...'pqrs'], which), { note: pick(['', 'a', 'ab'], what) }))
  if (kind === 'title') self.setTitle(retype(title, where, what))
  if (kind === 'value') self.setValue(mutate(value, where, what))
  if (kind === 'shuffle') self.run((states) => states.todos.replace(removeAt(todos, where).reverse()))
  if (kind === 'undo' || kind === 'redo') self[kind]()
  if (todo === undefined) return
  if (kind === 'remove') self.remove(todo.id)
  if (kind === 'move') self.move(todo.id, where % todos.length)
  if (kind === 'field') self.edit(todo.id, { data: mutate(todo.data, where, what) })
  if (kind === 'note') self.edit(todo.id, { note: which % 5 ? retype(todo.note ?? '', where, what) : null })
}

const variants = [
  { todos: [row('p', { note: 'a' }), row('q')], title: 'ab', value: { a: [1, 2] } },
  { todos: [row('q', { data: [1] }), row('r')], title: 'b', value: [{ a: 1 }] },
]

it('converges under undo, reused keys, changing shapes and defaults that differ', () => {
  fc.assert(
    fc.property(scripts(WILD), (script) => {
      play(script, (index) => ({ defaults: variants[index >> 1] }), wildEdit)
    }),
    seeded,
  )
})

it('gives a peer exactly what one user made, and undoes and redoes it as a stack of copies would', () => {
  const edits = WILD.filter((kind) => kind !== 'undo' && kind !== 'redo')
  const step = fc.tuple(fc.constantFrom(...edits), ...Array(3).fill(fc.noBias(fc.nat(999))))
  fc.assert(
    fc.property(fc.array(step, { maxLength: 25, size: 'max' }), (steps) => {
      const [a, b] = [peer({ defaults: variants[0] }), peer({ defaults: variants[0] })]
      sync(a, b)
      a.doc.on('update', b.receive)
      const copies = [a.all()]
      for (const [kind, ...numbers] of steps) {
        const sent = a.updates.length
        wildEdit(a, kind, numbers)
        expect(b.all()).toStrictEqual(a.all())
        if (a.updates.length > sent) copies.push(a.all())
      }
      const travel = (direction, expected) => {
        for (const copy of expected.slice(1)) {
          a[direction]()
          expect([a.all(), b.all()]).toStrictEqual([copy, copy])
        }
      }
      travel('undo', copies.toReversed())
      travel('redo', copies)
      travel('undo', copies.toReversed())
    }),
    seeded,
  )
})
