import { createDispatcher, memoryRepository, Result, Specification } from '@ambit/ddd'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { Order, orderMapper } from './order'
import { coded } from './support'

function listening(options?) {
  const dispatcher = createDispatcher(options)
  const heard = []
  const { unsubscribe } = dispatcher.on('added', ({ payload }) => heard.push(payload.item))
  return { ...dispatcher, heard, unsubscribe }
}

describe('a dispatcher', () => {
  it('delivers only once the save has ended, and only what was saved', async () => {
    const { dispatchAfter, heard } = listening()
    const order = new Order().add('tea', 'jam')
    let finish
    const saving = dispatchAfter(order, () => new Promise((resolve) => (finish = resolve)))
    order.add('oil')
    await new Promise(setImmediate)
    expect(heard).toEqual([])
    finish('saved')
    expect([await saving, heard]).toEqual(['saved', ['tea', 'jam']])
    await dispatchAfter(order, () => {})
    expect(heard).toEqual(['tea', 'jam', 'oil'])
  })

  it('keeps the events of a failed save for the next', async () => {
    const { dispatchAfter, heard } = listening()
    const order = new Order().add('tea')
    await expect(dispatchAfter(order, () => Promise.reject(new Error('full')))).rejects.toThrow('full')
    expect(await dispatchAfter(order, () => Result.err('busy'))).toEqual(Result.err('busy'))
    expect(heard).toEqual([])
    await dispatchAfter([order, new Order().add('jam')], () => Result.ok())
    expect(heard).toEqual(['tea', 'jam'])
  })

  it('delivers once when saves overlap', async () => {
    const { dispatchAfter, heard } = listening()
    const order = new Order().add('tea')
    await Promise.all([dispatchAfter(order, async () => {}), dispatchAfter(order.add('jam'), async () => {})])
    expect(heard).toEqual(['tea', 'jam'])
  })

  it('goes on after a handler fails in any way, and after `onError` does', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => log.mockRestore())
    const errors = []
    const { on, dispatchAfter } = createDispatcher({
      onError(error, event) {
        errors.push(`${event.type} ${error}`)
        if (error === 'thrown') throw error
        if (error === 'rejected') return Promise.reject(error)
      },
    })
    const last = vi.fn()
    on('added', () => {
      throw 'thrown'
    })
    on('added', () => Promise.reject('rejected'))
    on('added', () => Result.err('failed'))
    on('*', last)
    await dispatchAfter(new Order().add('tea'), () => {})
    expect(errors).toEqual(['added thrown', 'added rejected', 'added failed'])
    expect([last.mock.calls.length, log.mock.calls.length]).toEqual([1, 2])
  })

  it('tells only its own handlers, of their own type, until they unsubscribe', async () => {
    const [one, other] = [listening(), listening()]
    one.on('removed', () => one.heard.push('wrong'))
    await one.dispatchAfter(new Order().add('tea'), () => {})
    one.unsubscribe()
    await one.dispatchAfter(new Order().add('jam'), () => {})
    expect([one.heard, other.heard]).toEqual([['tea'], []])
  })
})

describe('a memory repository', () => {
  it('creates, finds, saves and deletes, and shows no change before it is saved', async () => {
    const orders = memoryRepository({ mapper: orderMapper })
    const order = new Order().add('tea')
    await orders.create(order)
    order.add('jam')
    ;(await orders.findById(order.id)).add('oil')
    expect((await orders.findById(order.id)).items).toEqual(['tea'])
    await orders.save(order)
    expect((await orders.findById(order.id)).items).toEqual(['tea', 'jam'])
    await orders.delete(order)
    expect(await orders.findById(order.id)).toBeUndefined()
  })

  it('filters by specification', async () => {
    const orders = memoryRepository({ mapper: orderMapper })
    for (const items of [['tea'], ['tea', 'jam'], ['jam']]) await orders.save(new Order().add(...items))
    const holds = (item) => Specification.of((order) => order.items.includes(item))
    expect(await orders.findAll(holds('tea').and(holds('jam').not()))).toMatchObject([{ items: ['tea'] }])
    expect(await orders.findAll()).toHaveLength(3)
  })

  it('delivers events when the data can be found, and none for a refused write', async () => {
    const dispatcher = createDispatcher()
    const orders = memoryRepository({ mapper: orderMapper, dispatcher })
    const found = []
    dispatcher.on('added', async ({ aggregateId }) => found.push((await orders.findById(aggregateId)).items))
    await orders.create(new Order({ id: 'a' }).add('tea'))
    await expect(orders.create(new Order({ id: 'a' }).add('jam'))).rejects.toEqual(coded('already-exists'))
    expect([found, (await orders.findById('a')).items]).toEqual([[['tea']], ['tea']])
  })
})
