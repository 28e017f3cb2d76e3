import { reduxDevtools } from '@ambit/devtools'
import { createStore } from '@ambit/core'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { defineShop, installExtension, isCollected, testStore } from './support'

const Shop = defineShop()
const id = fc.nat(5)
const edit = fc.oneof(
  fc.nat(3).map((note) => ({ note })),
  fc.record({ put: id, size: fc.nat(2) }),
  fc.record({ remove: id }),
  fc.record({ move: id, index: fc.nat(5) }),
  fc.record({ replace: fc.uniqueArray(id) }),
)
const step = fc.oneof(fc.array(edit, { minLength: 1, maxLength: 3 }), fc.record({ jump: fc.nat() }))

function actionOf(edit, { NoteState, Rows }) {
  if ('note' in edit) return NoteState().new(edit.note)
  if ('put' in edit) return Rows.put({ id: edit.put, size: edit.size })
  if ('remove' in edit) return Rows.remove(edit.remove)
  if ('move' in edit) return Rows.move(edit.move, { index: edit.index })
  return Rows.replace(edit.replace.map((id) => ({ id, size: 0 })))
}

// A low limit makes the timeline forget, and a jump then falls back on the values that the monitor holds.
it.each([50, 2])(
  'arrives at a copy of each earlier state, with edits in the past too (limit %i)',
  (limit) => {
    const monitors = installExtension()
    const property = fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
      const store = createStore({
        plugins: [reduxDevtools({ limit })],
        onError: (error) => expect.fail(error),
      })
      const monitor = monitors.at(-1)
      const { query, command } = store.getDomain(Shop())
      const read = () => ({ NoteState: store.query(query.Note()), Rows: store.query(query.Items()) })
      const copies = [read()]
      store.onCommit(({ origin }) => origin === 'local' && copies.push(read()))

      for (const step of steps) {
        if ('jump' in step) {
          monitor.jump(step.jump % copies.length)
          expect(read()).toEqual(copies[step.jump % copies.length])
          continue
        }
        try {
          store.send(command.Do((handles) => step.map((edit) => actionOf(edit, handles))))
        } catch (error) {
          expect(error.code).toMatch(/missing-key|invalid-place/)
        }
      }
      if (copies.length > 1) expect(monitor.states.map(({ Shop }) => Shop)).toEqual(copies)
    })
    fc.assert(property, { seed: 5, numRuns: Number(process.env.PROPERTY_RUNS ?? 150) })
  },
)

it('lets go of the values of commits beyond the limit', async () => {
  installExtension()
  const { store } = testStore({ plugins: [reduxDevtools({ limit: 2 })] })
  const { query, command } = store.getDomain(Shop())
  store.subscribeQuery(query.Note(), () => {})
  const first = new WeakRef({ round: 0 })
  store.send(command.Write(first.deref()))
  store.send(command.Write({ round: 1 }))
  expect(await isCollected(first)).toBe(false)
  for (let round = 2; round < 8; round++) store.send(command.Write({ round }))
  expect(await isCollected(first)).toBe(true)
})
