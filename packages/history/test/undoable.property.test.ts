import fc from 'fast-check'
import { afterEach, expect, it, vi } from 'vitest'
import { editor } from './support'

afterEach(() => vi.useRealTimers())

const WITHIN = 500
const op = (name, fields = {}) => fc.record({ op: fc.constant(name), ...fields })
const at = fc.nat()
const value = fc.nat(3)

const write = fc.oneof(
  op('type', { value }),
  op('update', { at, value }),
  op('insert', { at, value }),
  op('move', { at, to: at }),
  op('remove', { at }),
  op('reverse'),
)
const operation = fc.oneof(
  {
    weight: 8,
    arbitrary: op('edit', {
      writes: fc.array(write, { minLength: 1, maxLength: 4 }),
      pause: fc.constantFrom(0, WITHIN - 1, WITHIN, WITHIN, WITHIN),
      then: fc.constantFrom(null, null, null, null, null, 'throw', 'undo'),
    }),
  },
  { weight: 4, arbitrary: op('undo') },
  { weight: 3, arbitrary: op('redo') },
  { weight: 1, arbitrary: op('jump', { at }) },
  { weight: 1, arbitrary: fc.oneof(op('begin'), op('end'), op('cancel'), op('clear')) },
)

const same = (a, b) => JSON.stringify(a) === JSON.stringify(b)

/** Undo done the plain way: a whole copy for each step. */
class Copies {
  index = 0
  lastEdit = null
  group = null

  constructor(first, limit) {
    this.all = [first]
    this.limit = limit
  }

  get present() {
    return this.all[this.index]
  }

  edit(copy) {
    if (same(copy, this.present)) return
    const joins = this.lastEdit !== null && (this.group || Date.now() - this.lastEdit < WITHIN)
    this.all = [...this.all.slice(0, this.index + (joins ? 0 : 1)), copy].slice(-this.limit - 1)
    this.index = this.all.length - 1
    this.lastEdit = Date.now()
  }

  go(index) {
    this.index = Math.min(Math.max(index, 0), this.all.length - 1)
    this.close()
  }

  close() {
    this.lastEdit = this.group = null
  }
}

function check(limit, operations) {
  const { store, send, Rows, Type, Do, title, steps, can, ...history } = editor({
    limit,
    groupWithin: WITHIN,
  })
  const read = () => ({ title: title(), rows: store.query(Rows.items()) })
  const model = new Copies(read(), limit)
  let made = 0

  /** Gives the action for a write, and makes the same write on a copy. */
  function plan(copy, { op, at, to, value }) {
    const { rows } = copy
    if (op === 'type') return Type((copy.title = String(value)))
    if (op === 'reverse') return Rows.replace([...rows.reverse()])
    if (op === 'insert' || rows.length === 0) {
      const [row, index] = [{ id: made++, value }, at % (rows.length + 1)]
      rows.splice(index, 0, row)
      return Rows.insert(row, { index })
    }
    const index = at % rows.length
    if (op === 'update') return Rows.put((rows[index] = { id: rows[index].id, value }))
    const [row] = rows.splice(index, 1)
    if (op === 'remove') return Rows.remove(row.id)
    rows.splice(to % (rows.length + 1), 0, row)
    return Rows.move(row.id, { index: rows.indexOf(row) })
  }

  for (const { op, writes, pause, then, at } of operations) {
    if (op === 'edit') {
      vi.advanceTimersByTime(pause)
      const copy = { title: model.present.title, rows: [...model.present.rows] }
      const action = Do(writes.map((one) => plan(copy, one)))
      if (then === 'throw') {
        expect(() => send([action, history.UndoCommand(), Rows.move('nowhere', { index: 0 })])).toThrow(
          'missing-key',
        )
      } else {
        model.edit(copy)
        // A group that ends where it began may or may not be kept as a step. Tests by example cover it.
        if (model.index > 0 && same(model.present, model.all[model.index - 1])) return
        send([action, then && history.UndoCommand()])
        if (then) model.go(model.index - 1)
      }
    } else if (op === 'undo' || op === 'redo') {
      history[op]()
      model.go(model.index + (op === 'undo' ? -1 : 1))
    } else if (op === 'jump') {
      const index = at % model.all.length
      send(history.JumpCommand(steps()[index - 1]?.id ?? null))
      if (index !== model.index) model.go(index)
    } else if (op === 'clear') {
      send(history.ClearCommand())
      model.all = [model.present]
      model.go(0)
    } else if (op === 'begin') {
      send(history.BeginGroupCommand())
      model.close()
      model.group = { all: model.all, index: model.index }
    } else if (op === 'end') {
      send(history.EndGroupCommand())
      model.close()
    } else {
      send(history.CancelGroupCommand())
      if (model.group) Object.assign(model, model.group).close()
    }
    expect(read()).toEqual(model.present)
    expect(can()).toEqual([model.index > 0, model.index < model.all.length - 1])
    expect(steps().map((step) => step.undone)).toEqual(
      model.all.slice(1).map((_, index) => index >= model.index),
    )
  }
}

it('undoes, redoes, jumps and groups as a stack of copies does', () => {
  vi.useFakeTimers()
  const operations = fc.array(operation, { minLength: 10, maxLength: 60, size: 'max' })
  fc.assert(fc.property(fc.constantFrom(1, 2, 5, Infinity), operations, check), {
    seed: 5,
    numRuns: Number(process.env.PROPERTY_RUNS ?? 200),
  })
})
