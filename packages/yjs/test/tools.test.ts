import { applyChanges, invertChanges, replaceDefinitions, withOrigin } from '@ambit/core'
import { expect, it } from 'vitest'
import { agreed, boardDomain, pair, peer, row, rows, sync } from './support'

it('goes on sharing after a hot reload, which writes nothing', () => {
  const [Old, New] = [boardDomain(), boardDomain()]
  const [a, b] = [peer({ Domain: Old }), peer()]
  a.put(row('x', { note: 'note' }))
  sync(a, b)
  a.updates.length = 0
  replaceDefinitions({ Domain: Old }, { Domain: New }, [a.store])
  expect([a.ids(), a.updates]).toEqual(['x', []])
  a.edit('x', { note: 'my note' })
  b.edit('x', { note: 'notes' })
  expect(agreed(a, b).todos).toEqual([row('x', { note: 'my notes' })])
})

it('shares no time travel, and returns to the room at the next edit', () => {
  const [a, b] = pair((a) => a.put(row('x')))
  a.put(row('y'))
  const changes = a.commits.at(-1).changes.filter(({ state }) => state === 'todos')
  a.store.send(withOrigin('devtools', applyChanges(invertChanges(changes))))
  expect([a.ids(), a.updates.length]).toEqual(['x', 1])
  a.edit('x', { done: true })
  expect(agreed(a, b).todos).toEqual([row('x', { done: true }), row('y')])
})

it("joins a transaction of the application's own", () => {
  const [a, b] = pair()
  a.doc.transact(() => {
    a.doc.getMap('other').set('key', 1)
    a.put(row('x', { note: 'note' }))
    a.put(row('y'))
  })
  expect(a.updates).toHaveLength(1)
  expect(agreed(a, b).todos).toEqual([row('x', { note: 'note' }), row('y')])
  a.undo()
  expect([agreed(a, b).todos, b.doc.getMap('other').get('key')]).toEqual([[], 1])
})

it('keeps the store working once the document is destroyed', () => {
  const a = peer()
  a.put(row('x'))
  a.doc.destroy()
  a.put(row('y'))
  expect(a.all().todos).toEqual(rows('xy'))
})
