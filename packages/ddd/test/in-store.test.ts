import { inspect } from 'node:util'
import { collection, createStore, defineDomain, hydrate, takeSnapshot } from '@ambit/core'
import { deserialize, serialize } from '@ambit/core/serialize'
import { Result, valueObject } from '@ambit/ddd'
import { Money, Password } from '@ambit/ddd/values'
import { undoable } from '@ambit/history'
import { logger } from '@ambit/logger'
import { memoryStorage, persist, StorageExtern } from '@ambit/persist'
import { bindYjs, YjsExtern } from '@ambit/yjs'
import { describe, expect, it, onTestFinished } from 'vitest'
import * as Y from 'yjs'

class Fee extends Money {}
class Offer extends valueObject('Offer', { prices: [Money] }) {}
const types = { Money, Fee, Offer, Password }

const euros = (amount, Class = Money) => Result.unwrap(Class.create({ amount, currency: 'EUR' }))

/** Money alone, in a row, in a list, as a subclass, and inside another value. */
function dataOf(amount) {
  const price = euros(amount)
  const offer = Result.unwrap(Offer.create({ prices: [price] }))
  return { limit: price, rows: [{ id: 'a', price, fees: [euros(amount, Fee)], offer }] }
}

async function open(addModule?, options = {}) {
  const WalletDomain = defineDomain({
    name: 'WalletDomain',
    impl: (domain) => {
      const LimitState = domain.state({ name: 'LimitState', schema: Money, default: euros(0) })
      const Rows = collection(domain, { name: 'Rows', key: (row) => row.id })
      const DataQuery = domain.query({
        name: 'DataQuery',
        impl: ({ get }) => ({ limit: get(LimitState()), rows: get(Rows.items()) }),
      })
      const SetCommand = domain.command({
        name: 'SetCommand',
        impl: (_, { limit, rows }) => [LimitState().new(limit), rows.map((row) => Rows.put(row))],
      })
      const added = addModule?.(domain, { limit: LimitState, rows: Rows })
      return { query: { DataQuery }, command: { ...added?.command, SetCommand } }
    },
  })
  const errors = []
  const store = createStore({ ...options, onError: (error) => errors.push(error) })
  onTestFinished(() => {
    store.discard()
    expect(errors).toEqual([])
  })
  const { query, command } = store.getDomain(WalletDomain())
  store.igniteDomain(WalletDomain())
  await store.settled()
  return {
    store,
    read: () => store.query(query.DataQuery()),
    async send(name, arg?) {
      store.send(command[name](arg))
      await store.settled()
    },
  }
}

function expectMoney(wallet, amount) {
  // Unlike `toEqual`, this compares classes too.
  expect(wallet.read()).toStrictEqual(dataOf(amount))
  const { limit, rows } = wallet.read()
  const all = [limit, rows[0].price, rows[0].fees[0], rows[0].offer.value.prices[0]]
  expect(all.map((money) => money.constructor)).toEqual([Money, Money, Fee, Money])
  expect(all.reduce((sum, money) => sum.add(money)).equals(euros(amount).multiply(4))).toBe(true)
}

/** More digits than a number holds. */
const LARGE = '90071992547409931.01'

const saving = (domain, states) => persist(domain, { states, types })
const sharing = (domain, states) => bindYjs(domain, { states, types })
const undoing = (domain, states) => undoable(domain, { states: Object.values(states) })

describe('money in a state keeps its class', () => {
  it('through a snapshot', async () => {
    const [server, browser] = [await open(), await open()]
    await server.send('SetCommand', dataOf(LARGE))
    hydrate(browser.store, deserialize(serialize(takeSnapshot(server.store), { types }), { types }))
    expectMoney(browser, LARGE)
  })

  it('through storage', async () => {
    const externs = [StorageExtern.impl(memoryStorage())]
    const before = await open(saving, { externs })
    await before.send('SetCommand', dataOf(LARGE))
    const after = await open(saving, { externs })
    expectMoney(after, LARGE)
    expect(after.read().limit).not.toBe(before.read().limit)
  })

  it('through undo and redo, and an equal amount makes no step', async () => {
    const wallet = await open(undoing)
    await wallet.send('SetCommand', dataOf('0.10'))
    await wallet.send('SetCommand', dataOf(LARGE))
    await wallet.send('SetCommand', { limit: euros(LARGE), rows: [] })
    await wallet.send('UndoCommand')
    expectMoney(wallet, '0.10')
    await wallet.send('RedoCommand')
    expectMoney(wallet, LARGE)
  })

  describe('through Yjs', () => {
    const join = async (doc = new Y.Doc()) => ({
      doc,
      ...(await open(sharing, { externs: [YjsExtern.impl({ doc })] })),
    })

    async function exchange(...peers) {
      const updates = peers.map(({ doc }) => Y.encodeStateAsUpdate(doc))
      for (const { doc, store } of peers) {
        for (const update of updates) Y.applyUpdate(doc, update)
        await store.settled()
      }
    }

    it("to a peer, back through the binding's undo, and to one who joins later", async () => {
      const [one, other] = [await join(), await join()]
      await one.send('SetCommand', dataOf('0.10'))
      await one.send('SetCommand', dataOf(LARGE))
      await exchange(one, other)
      expectMoney(other, LARGE)

      await one.send('UndoCommand')
      await exchange(one, other)
      const full = new Y.Doc()
      Y.applyUpdate(full, Y.encodeStateAsUpdate(other.doc))
      for (const peer of [one, other, await join(full)]) expectMoney(peer, '0.10')
    })

    it("as a whole, never as one peer's amount in another's currency", async () => {
      const [one, other] = [await join(), await join()]
      await one.send('SetCommand', dataOf('5'))
      await exchange(one, other)
      await one.send('SetCommand', { limit: euros('7'), rows: [] })
      await other.send('SetCommand', { limit: { amount: '5', currency: 'USD' }, rows: [] })
      await exchange(one, other)
      expect(one.read().limit).toStrictEqual(other.read().limit)
      expect(['7.00 EUR', '5.00 USD']).toContain(String(one.read().limit))
    })
  })
})

it("keeps a password's text out of the log, snapshots and storage", async () => {
  const [storage, logged] = [memoryStorage(), []]
  const externs = [StorageExtern.impl(storage)]
  const wallet = await open(saving, {
    externs,
    plugins: [logger({ sink: (...parts) => logged.push(parts) })],
  })
  const password = Result.unwrap(Password.create('correct horse battery'))
  await wallet.send('SetCommand', { limit: euros(1), rows: [{ id: 'a', password }] })

  const connection = storage.connect('WalletDomain', () => {})
  onTestFinished(() => connection.close())
  const snapshot = serialize(takeSnapshot(wallet.store), { types })
  for (const output of [logged, snapshot, await connection.read(undefined)]) {
    const text = inspect(output, { depth: null, showHidden: true })
    expect(text).toContain(password.toJSON().hidden)
    expect(text).not.toContain('horse')
  }
  expect(wallet.read().rows[0].password.reveal()).toBe('correct horse battery')
  expect((await open(saving, { externs })).read().rows[0].password.isForgotten).toBe(true)
})
