import { createRepository, createReverter, startProjection, startSaga } from '@ambit/events'
import { startTestServer } from '@ambit/server/testing'
import { expect, it, onTestFinished } from 'vitest'
import { Account, request, Totals, Transfers } from '../../../events/test/sourcing/bank'
import { device } from '../../../events/test/sourcing/device'
import { stopAfter, until } from '../../../events/test/sourcing/support'

const token = 'a-token-for-the-account-7-alone'

async function serve(options = {}) {
  const server = await startTestServer({
    tokens: [{ token, access: 'write', subjects: ['/accounts/7'] }],
    ...options,
  })
  onTestFinished(server.close)
  const accounts = createRepository(server.events, Account)
  await accounts.execute('7', 'openWith', 100)
  return { ...server, accounts }
}

it("a domain syncs with a token for one subject, and takes back what the server's hook refuses", async () => {
  const beforeAppend = ({ events }) =>
    events.some(({ data }) => data?.cents === 13) ? 'Unlucky.' : undefined
  const { connect, accounts } = await serve({ beforeAppend })
  const tab = device(connect({ token }))
  for (const cents of [1, 13, 2]) tab.debit(cents)
  await tab.store.settled()
  expect([tab.cents(), tab.refused]).toMatchObject([97, [{ arg: { cents: 13 }, reason: 'Unlucky.' }]])
  await accounts.execute('7', 'credit', { cents: 3 })
  await until(() => expect(tab.cents()).toBe(100))
  expect(tab.errors).toEqual([])
})

it("a domain takes back a command that the server's own precondition keeps out", async () => {
  const unopened = { none: { types: ['account.opened'] } }
  const beforeAppend = ({ events }) => ({
    require: events.some(({ data }) => data?.cents === 13) ? [unopened] : [],
  })
  const tab = device((await serve({ beforeAppend })).connect({ token }))
  for (const cents of [1, 13, 2]) tab.debit(cents)
  await tab.store.settled()
  expect([tab.cents(), tab.refused]).toMatchObject([
    97,
    [{ arg: { cents: 13 }, error: { code: 'conflict' } }],
  ])
})

it('a repository does without snapshots where its token has no records', async () => {
  const { connect } = await serve()
  const errors: unknown[] = []
  const accounts = createRepository(connect({ token }), Account, {
    snapshotEvery: 1,
    onError: (error) => errors.push(error),
  })
  const { aggregate } = await accounts.execute('7', 'debit', { cents: 1 }, { commandId: 'once' })
  expect([aggregate.state.cents, errors]).toEqual([99, []])
})

it('a saga, a projection and a revert work over HTTP', async () => {
  const { events, accounts } = await serve()
  await accounts.execute('8', 'open')
  const saga = await stopAfter(startSaga(events, Transfers))
  const totals = await stopAfter(startProjection(events, Totals))
  const [{ id }] = await events.append([request('1', '7', '8', 30)])
  await until(async () => expect((await saga.instances.get('1'))?.state.outcome).toBe('done'))
  await until(() => expect(totals.state.trail).toHaveLength(3))
  const rules = { 'transfer.requested': () => null, 'transfer.ended': () => null }
  await createReverter(events, { aggregates: [Account], events: rules }).revert(id)
  expect([(await accounts.load('7')).state.cents, (await accounts.load('8')).state.cents]).toEqual([100, 0])
})
