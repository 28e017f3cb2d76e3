import { readFileSync } from 'node:fs'
import { afterEach, describe, expect, it, vi } from 'vitest'
import * as Y from 'yjs'
import { agreed, failsWith, pair, peer, row, rows, sync } from './support'

const fixture = JSON.parse(readFileSync(new URL('fixtures/layout-1.json', import.meta.url), 'utf8'))
const defaults = {
  todos: [row('a', { note: 'first' }), row('b')],
  title: 'Plan',
  value: { tags: ['x', 'y'] },
}
const mapsOf = (doc) =>
  Object.fromEntries(
    ['meta', 'cells', 'texts'].map((name) => [name, doc.getMap(`ambit.${name}:BoardDomain`).toJSON()]),
  )

/** The edits that the fixture holds. */
function written() {
  vi.useFakeTimers({ toFake: ['Date'], now: 1_800_000_000_000 })
  const a = peer({ defaults, client: 1 })
  a.remove('b')
  a.setTitle('Our Plan')
  a.put(row(7, { note: 'seven 😀', due: new Date(0), 'a/b': [null] }))
  a.move(7, 0)
  a.setValue({ tags: ['y', 'z'] })
  return a
}

function opened() {
  const doc = new Y.Doc()
  Y.applyUpdate(doc, Buffer.from(fixture.update, 'base64'))
  return doc
}

afterEach(() => void vi.useRealTimers())

describe('layout 1', () => {
  it('is read from a stored document, whatever the defaults are now', () => {
    expect(peer({ doc: opened() }).all()).toStrictEqual({
      todos: [row(7, { note: 'seven 😀', due: new Date(0), 'a/b': [null] }), row('a', { note: 'first' })],
      archive: [],
      title: 'Our Plan',
      value: { tags: ['y', 'z'] },
    })
  })

  it('is what the same edits still write', () => {
    expect(mapsOf(opened())).toEqual(fixture.maps)
    expect(mapsOf(written().doc)).toEqual(fixture.maps)
  })

  it('merges with a default that is edited today', () => {
    const today = peer({ defaults })
    today.setTitle('Plan B')
    expect(agreed(today, peer({ doc: opened() })).title).toBe('Our Plan B')
  })
})

describe('a newer layout', () => {
  const upgrade = ({ doc }) => doc.getMap('ambit.meta:BoardDomain').set('layout/2', '')

  it('is reported, and neither read nor written', () => {
    const doc = opened()
    upgrade({ doc })
    const a = peer({ doc })
    expect([a.codes(), a.ids()]).toEqual([['newer-format'], ''])
    expect(() => a.put(row('x'))).toThrow(failsWith('newer-format'))
    expect(a.updates).toEqual([])
  })

  it('stops a peer that was already in the room, which keeps what it shows', () => {
    const [a] = pair((a) => a.put(...rows('xy')))
    const doc = new Y.Doc()
    sync(a, { doc })
    upgrade({ doc })
    doc.getMap('ambit.cells:BoardDomain').clear()
    sync(a, { doc })
    expect(a.codes()).toEqual(['newer-format'])
    expect(() => a.undo()).toThrow(failsWith('newer-format'))
    expect([a.ids(), a.updates]).toEqual(['xy', []])
  })
})
