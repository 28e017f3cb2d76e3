import { memoryEventStore, startConsumer } from '@ambit/events'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { fail, line, property, turn } from './support'

it('a group misses no event and keeps each subject in order, while members come, go, fail and die', async () => {
  const action = fc.record({
    who: fc.nat(2),
    act: fc.constantFrom('append', 'append', 'append', 'start', 'stop', 'cut', 'mend'),
    subjects: fc.array(fc.nat(7), { minLength: 1, maxLength: 8 }),
    turns: fc.nat(6),
  })
  const run = async (actions) => {
    const store = memoryEventStore()
    const reached = new Map<string, number>()
    const skipped: unknown[] = []
    const handle = async ({ subject, version, position }, { attempt }) => {
      await turn()
      if (position % 5 === 0 && attempt === 1) fail(new Error('Busy'))()
      const last = reached.get(subject) ?? 0
      if (version > last + 1) skipped.push([subject, version])
      reached.set(subject, Math.max(last, version))
    }
    const options = {
      name: 'group',
      handle,
      lease: 45,
      partitions: 4,
      concurrency: 3,
      retry: () => 0,
      onError() {},
    }
    const wires = [line(store), line(store), line(store)]
    const members = new Map()
    for (const { who, act, subjects, turns } of actions) {
      if (act === 'append') await store.append(subjects.map((n) => ({ subject: `/${n}`, type: 'put' })))
      else if (act === 'cut' || act === 'mend') wires[who].isDown = act === 'cut'
      else if (act === 'stop')
        await members
          .get(who)
          ?.stop()
          .then(() => members.delete(who))
      else if (!members.has(who) && !wires[who].isDown)
        members.set(who, await startConsumer(wires[who].store, options))
      for (let count = 0; count < turns; count++) await turn()
    }
    const last = await startConsumer(store, { ...options, lease: 3000 })
    await last.caughtUp()
    await Promise.all([last, ...members.values()].map((member) => member.stop()))
    expect(skipped).toEqual([])
    for await (const { subject, version } of store.subjects()) expect(reached.get(subject)).toBe(version)
  }
  await fc.assert(
    fc.asyncProperty(fc.array(action, { minLength: 10, maxLength: 25, size: 'max' }), run),
    property(4),
  )
})
