import { takeSnapshot } from '@ambit/core'
import { expect, it } from 'vitest'
import { editor } from './support'

/** How many of these objects something still holds. */
async function survivors(refs) {
  await new Promise((resolve) => setTimeout(resolve))
  globalThis.gc()
  return refs.filter((ref) => ref.deref()).length
}

function editing({ send, Rows }, count) {
  return Array.from({ length: count }, (_, x) => {
    const row = { id: 'a', x }
    send(Rows.put(row))
    return new WeakRef(row)
  })
}

it('reads no row but the one that changed, to record, undo and redo', () => {
  const read = new Set()
  const rows = Array.from(
    { length: 5000 },
    (_, id) => new Proxy({ id }, { get: (row, key) => read.add(id) && row[key] }),
  )
  const { send, Rows, undo, redo, row } = editor({ rows })
  read.clear()
  send(Rows.move(2500, { index: 7 }))
  send(Rows.put({ id: 2500, done: true }))
  for (const go of [undo, undo, redo, redo]) go()
  expect([[...read], row(2500).done]).toEqual([[2500], true])
})

it('lets go of steps past the limit, and of all at ClearCommand', async () => {
  const history = editor({ limit: 10 })
  const refs = editing(history, 200)
  expect(await survivors(refs)).toBe(11)
  history.send(history.ClearCommand())
  expect(await survivors(refs)).toBe(1)
})

it('keeps only the ends of a drag', async () => {
  const history = editor()
  history.send(history.BeginGroupCommand())
  expect(await survivors(editing(history, 200))).toBe(1)
})

it('stays out of snapshots', () => {
  const { store, send, Type } = editor()
  send(Type('first'))
  send(Type('second'))
  const text = JSON.stringify(takeSnapshot(store))
  expect(text).toContain('second')
  expect(text).not.toMatch(/first|History/)
})
