import {
  createRepository,
  createReverter,
  EVENT_REVERTED,
  memoryEventStore,
  startConsumer,
  startSaga,
} from '@ambit/events'
import { describe, expect, it } from 'vitest'
import { Account, request, Transfers } from './bank'
import { all, eventsOf, fail, line, once, outage, stopAfter, typesOf, until } from './support'

const rules = {
  aggregates: [Account],
  events: { 'transfer.requested': () => ({ type: 'transfer.undone' }), 'transfer.ended': () => null },
}

async function setUp({ isRun = true } = {}) {
  const store = memoryEventStore()
  const wire = line(store)
  const accounts = createRepository(store, Account)
  await accounts.execute('a', 'openWith', 100)
  await accounts.execute('b', 'open')
  const [{ id }] = await store.append([request('1', 'a', 'b', 30)])
  if (isRun) {
    const saga = await startSaga(store, Transfers)
    await until(async () => expect((await saga.instances.get('1'))?.status).toBe('finished'))
    await saga.stop()
  }
  const balances = () => Promise.all(['a', 'b'].map(async (id) => (await accounts.load(id)).state.cents))
  const find = async (subject, type) => (await all(store.read(subject, { types: [type] }))).at(-1)!
  return { store, wire, accounts, id, balances, find, reverter: createReverter(wire.store, rules) }
}

describe('a revert', () => {
  it('is previewed without a trace, and then takes back all that the event caused', async () => {
    const { store, id, reverter, balances } = await setUp()
    const position = await store.lastPosition()
    const preview = await reverter.preview(id)
    expect(preview.events.map(({ type }) => type)).toEqual([
      'transfer.ended',
      'account.credited',
      'account.debited',
      'transfer.requested',
    ])
    expect(preview).toMatchObject({
      blockers: [],
      changes: [
        { subject: '/accounts/b', before: { cents: 30 }, after: { cents: 0 } },
        { subject: '/accounts/a', before: { cents: 70 }, after: { cents: 100 } },
      ],
    })
    expect([await reverter.canRevert(id), await store.lastPosition()]).toEqual([true, position])

    const stored = await reverter.revert(id, { actor: 'desk', reason: 'A mistake' })
    const markers = stored.filter(({ type }) => type === EVENT_REVERTED)
    expect(stored.filter((event) => !markers.includes(event))).toMatchObject(preview.compensations)
    expect(markers).toMatchObject(
      preview.events.map(({ id, type, subject }) => ({
        subject,
        causationid: id,
        data: { id, type, reason: 'A mistake' },
      })),
    )
    expect(stored).toMatchObject(Array(7).fill({ actor: 'desk', correlationid: id }))
    expect(await balances()).toEqual([100, 0])
  })

  it('is done once, by racing callers or after a lost answer', async () => {
    const { id, reverter, wire, balances } = await setUp()
    wire.after = once(fail(outage()))
    const results = await Promise.allSettled([reverter.revert(id), reverter.revert(id)])
    expect(results).toMatchObject([
      { status: 'fulfilled' },
      { reason: { code: 'not-revertible', cause: [{ code: 'already-reverted' }] } },
    ])
    expect(await balances()).toEqual([100, 0])
  })

  it('leaves out a part that was reverted before', async () => {
    const { id, reverter, find, balances } = await setUp()
    await reverter.revert((await find('/accounts/b', 'account.credited')).id)
    await reverter.revert(id)
    expect(await balances()).toEqual([100, 0])
  })

  it('stores nothing if one rule refuses, even on a state that changes at the last moment', async () => {
    const { store, id, reverter, wire, accounts, balances } = await setUp()
    wire.before = once(() => accounts.execute('b', 'debit', { cents: 1 }))
    await expect(reverter.revert(id)).rejects.toMatchObject({
      code: 'not-revertible',
      reason: 'It has been spent.',
    })
    expect([await balances(), await reverter.canRevert(id)]).toEqual([[70, 29], false])
    expect(await typesOf(store)).not.toContain(EVENT_REVERTED)
  })

  it('takes in an effect that turns up at the last moment', async () => {
    const { store, id, reverter, wire } = await setUp()
    wire.before = once(async () => {
      const handle = (_, { append }) => append([{ subject: '/mails/1', type: 'mail.sent' }])
      await (
        await stopAfter(startConsumer(store, { name: 'mail', types: ['transfer.ended'], handle }))
      ).caughtUp()
    })
    await expect(reverter.revert(id)).rejects.toMatchObject({
      cause: [{ code: 'no-rule', event: { type: 'mail.sent' } }],
    })
  })

  it('is blocked by a rebase that set the event aside, and knows no other id', async () => {
    const { id, reverter, accounts } = await setUp()
    await accounts.rebase('a', 2)
    expect((await reverter.preview(id)).blockers).toMatchObject([{ code: 'rebased' }])
    await expect(reverter.revert('none')).rejects.toMatchObject({ code: 'event-not-found' })
  })

  it('keeps a saga from going on from what was reverted', async () => {
    const { store, id, reverter, balances } = await setUp({ isRun: false })
    const wire = line(store)
    let steps = 0
    wire.before = (write) => write.events?.length && ++steps === 2 && reverter.revert(id)
    const saga = await stopAfter(startSaga(wire.store, Transfers))
    await until(() => expect(steps).toBe(2))
    await saga.caughtUp()
    expect(await balances()).toEqual([100, 0])
    expect(await eventsOf(store, '/accounts/b')).toHaveLength(1)
  })
})
