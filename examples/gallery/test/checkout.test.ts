import { createStore } from '@ambit/core'
import { expect, it, onTestFinished } from 'vitest'
import { CheckoutDomain } from '../src/checkout/domains/checkout'
import { FormDomain } from '../src/checkout/domains/form'
import { CATALOG } from '../src/checkout/model/product'

const [filter, espresso] = CATALOG
const TYPED = {
  name: 'Ada',
  email: 'ada@example.com',
  street: 'Allee 1',
  city: 'Berlin',
  postalCode: '10117',
}

function shop() {
  const store = createStore()
  onTestFinished(store.discard)
  const { query, command, event } = store.getDomain(CheckoutDomain())
  const { TypeCommand } = store.getDomain(FormDomain()).command
  store.send(Object.entries(TYPED).map(([field, text]) => TypeCommand({ field, text })))
  const events = []
  store.subscribeEvent(event.OrderEvent, ({ type }) => events.push(type))
  const add = (product, count) => store.send(command.AddCommand({ product, count }))
  return { ...command, send: store.send, read: (name) => store.query(query[name]()), add, events }
}

it('ships free from 50 euros, up to 5 kg', () => {
  const { add, read } = shop()
  const totals = [1, 1, 3, 1, -6].map((count) => {
    add(espresso, count)
    return read('BillQuery').total.amount
  })
  expect(totals).toEqual(['32.40', '55.00', '137.50', '169.90', '0.00'])
})

it('leaves the cart as it was when the order refuses', () => {
  const { add, read } = shop()
  add(filter, 12)
  const lines = read('LinesQuery')
  add(filter, 1)
  expect(read('RefusalQuery')).toBe('Filter roast: Use 12 or less.')
  expect(read('LinesQuery')).toBe(lines)
})

it('emits what the order records, and nothing for a step that its status forbids', () => {
  const { add, read, send, events, PlaceCommand, AdvanceCommand } = shop()
  add(filter, 1)
  send(PlaceCommand())
  const [placed] = read('OrdersQuery')
  send(AdvanceCommand({ id: placed.id, step: 'cancel' }))
  send(AdvanceCommand({ id: placed.id, step: 'ship' }))
  expect(events).toEqual(['order.placed', 'order.canceled'])
  expect(read('RefusalQuery')).toBe('This cannot go from canceled to shipped.')
  // The data from before is untouched by the aggregate that was made from it.
  expect([placed, ...read('OrdersQuery')].map(({ status }) => status.value)).toEqual(['placed', 'canceled'])
})

it('neither keeps nor announces an order whose transaction fails', () => {
  const { add, read, send, events, PlaceCommand, AddCommand } = shop()
  add(filter, 1)
  expect(() => send([PlaceCommand(), AddCommand(undefined)])).toThrow(TypeError)
  expect([events, read('OrdersQuery'), read('LinesQuery').length]).toEqual([[], [], 1])
})
