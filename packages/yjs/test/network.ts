import fc from 'fast-check'
import { expect, onTestFinished, vi } from 'vitest'
import * as Y from 'yjs'
import { peer } from './support'

export const seeded = { seed: 20_261_223, numRuns: Number(process.env.PROPERTY_RUNS ?? 50) }

/** Mostly edits. Each step has numbers that choose the peer, the row and the place. */
export function scripts(edits) {
  const kind = fc.constantFrom(
    ...edits,
    ...edits,
    ...Array(edits.length).fill('deliver'),
    'meet',
    'meet',
    'split',
  )
  const step = fc.tuple(kind, ...Array(4).fill(fc.noBias(fc.nat(999))))
  return fc.tuple(fc.integer({ min: 3, max: 5 }), fc.array(step, { maxLength: 80, size: 'max' }))
}

export const pick = (list, number) => list[number % list.length]

/** Plays a script on a network that splits, and delays, repeats and reorders updates. Returns what all end with. */
export function play([count, steps], optionsOf, edit) {
  // The time decides between defaults that differ.
  vi.useFakeTimers({ toFake: ['Date'], now: 0 })
  onTestFinished(() => void vi.useRealTimers())
  const peers = Array.from({ length: count }, (_, index) => peer({ client: index + 1, ...optionsOf(index) }))
  let sides = peers.map(() => 0)
  for (const [kind, who, ...numbers] of steps) {
    vi.setSystemTime(numbers[2] % 3)
    const self = pick(peers, who)
    const other = pick(peers, numbers[0])
    const isReachable = sides[peers.indexOf(self)] === sides[peers.indexOf(other)]
    if (kind === 'split') {
      sides = peers.map((_, index) => (numbers[0] >> index) & (numbers[1] % 2))
    } else if (kind === 'deliver') {
      // The newer ones, in any order.
      const recent = other.updates.slice(-4)
      for (const number of numbers.slice(1))
        if (isReachable && recent.length > 0) self.receive(pick(recent, number))
    } else if (kind === 'meet') {
      if (isReachable) self.receive(Y.encodeStateAsUpdate(other.doc, Y.encodeStateVector(self.doc)))
    } else {
      edit(self, kind, numbers)
    }
  }

  const log = peers.flatMap(({ updates }) => updates)
  peers.forEach((self, index) => (index % 2 ? log : log.toReversed()).forEach(self.receive))
  const doc = new Y.Doc()
  Y.applyUpdate(doc, Y.encodeStateAsUpdate(peers[0].doc))
  const late = peer({ doc, ...optionsOf(0) })
  expect(late.codes()).toEqual([])
  for (const self of peers) {
    // Of an update that comes before its turn, Yjs applies the deletions at once. A row may lack its key until the rest is in.
    expect(self.codes().filter((code) => code !== 'wrong-shape')).toEqual([])
    expect(self.all()).toStrictEqual(late.all())
  }
  return late.all()
}
