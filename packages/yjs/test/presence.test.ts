import * as v from 'valibot'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import {
  applyAwarenessUpdate,
  Awareness,
  encodeAwarenessUpdate,
  removeAwarenessStates,
} from 'y-protocols/awareness'
import * as Y from 'yjs'
import { failsWith, peer } from './support'

/** Peers whose awareness is connected. */
function room(...options) {
  const members = options.map((options, index) => {
    const doc = Object.assign(new Y.Doc(), { clientID: index + 1 })
    const awareness = new Awareness(doc)
    onTestFinished(() => awareness.destroy())
    const made = peer({ doc, awareness, ...options })
    return {
      ...made,
      awareness,
      show: (presence) => made.store.send(made.command.SetPresenceCommand(presence)),
      peers: () => made.store.query(made.query.PeersQuery()),
    }
  })
  for (const { awareness } of members) {
    awareness.on('update', (_, origin) => {
      if (origin !== 'local') return
      const update = encodeAwarenessUpdate(awareness, [awareness.clientID])
      for (const other of members)
        if (other.awareness !== awareness) applyAwarenessUpdate(other.awareness, update, 'network')
    })
  }
  return members
}

describe('presence', () => {
  it("gives the others' and not one's own, and stays out of the document and the history", () => {
    const [a, b, c] = room({}, {}, {})
    a.updates.length = 0
    a.show({ since: new Date(5) })
    b.show('b')
    expect(a.peers()).toEqual([{ client: 2, presence: 'b' }])
    expect(c.peers()).toEqual([
      { client: 1, presence: { since: new Date(5) } },
      { client: 2, presence: 'b' },
    ])
    expect([a.updates, a.store.query(a.query.CanUndoQuery())]).toEqual([[], false])
  })

  it.each([
    ['withdraws it', (a) => a.show(null)],
    ['logs out', (a) => a.store.reset()],
    ['discards the domain', (a) => a.store.discardDomain(a.ref)],
    ['closes', (a) => a.awareness.destroy()],
    ['times out', (_, b) => removeAwarenessStates(b.awareness, [1], 'timeout')],
  ])('disappears when a peer %s', (_, leave) => {
    const [a, b] = room({}, {})
    a.show('here')
    expect(b.peers()).toHaveLength(1)
    leave(a, b)
    expect(b.peers()).toEqual([])
  })

  it('is sent once the domain is ignited, and never from a transaction that is rolled back', () => {
    const [a, b] = room({ ignite: false }, {})
    a.show('early')
    expect(b.peers()).toEqual([])
    a.store.igniteDomain(a.ref)
    expect(() => a.store.send([a.command.SetPresenceCommand('never'), 'no action'])).toThrow()
    expect(b.peers()).toEqual([{ client: 1, presence: 'early' }])
  })

  it("leaves an editor's field alone, and wakes nobody for it", () => {
    const [a, b] = room({}, {})
    a.show({ name: 'a' })
    const woken = vi.fn()
    b.store.subscribeQuery(b.query.PeersQuery(), woken)
    a.awareness.setLocalStateField('cursor', 5)
    expect(woken).not.toHaveBeenCalled()
    a.show(null)
    expect(b.awareness.getStates().get(1).cursor).toBe(5)
  })

  it('is checked by its schema on both sides, and reported once', () => {
    const [careful, careless, third] = room({ presence: v.object({ name: v.string() }) }, {}, {})
    expect(() => careful.show({ name: 5 })).toThrow(failsWith('schema-refused'))
    expect(() => careless.show({ run() {} })).toThrow(failsWith('not-shareable', 'SetPresenceCommand.run'))
    careless.show({ name: 5 })
    third.show({ name: 'third' })
    expect(careful.peers()).toEqual([{ client: 3, presence: { name: 'third' } }])
    expect(careful.codes()).toEqual(['schema-refused'])
  })

  it.each([5, '{', { a: 1 }])('leaves out %j, which is no presence', (sent) => {
    const [a, b] = room({ ignite: false }, {})
    a.awareness.setLocalStateField('ambit:BoardDomain', sent)
    a.awareness.setLocalStateField('other', 1)
    expect([b.peers(), b.codes()]).toEqual([[], ['unreadable-text']])
  })
})
