import { once } from 'node:events'
import { connect } from 'node:net'
import { memoryEventStore } from '@ambit/events'
import { AmbitError } from '@ambit/events/backend'
import { expect, it, onTestFinished, vi } from 'vitest'
import { codeOf, event, eventually, outcomeOf, serve } from './support'

const storesOf = (store) => ({ open: () => store, list: async () => [] })

it('is healthy again although one question to its storage is never answered', async () => {
  const store = memoryEventStore()
  const lastPosition = vi.fn(store.lastPosition).mockReturnValueOnce(new Promise(() => {}))
  const { send } = await serve({ stores: storesOf({ ...store, lastPosition }) })
  expect((await send('GET', '/health')).status).toBe(503)
  expect((await send('GET', '/health')).status).toBe(200)
})

it('outlives an async onError that rejects', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => logged.mockRestore())
  const failure = new Error('The log service is down.')
  const { connect } = await serve({
    beforeAppend: () => Promise.reject(new Error('A bug.')),
    onError: () => Promise.reject(failure),
  })
  expect(await codeOf(connect({ retry: 0 }).append([event('/a')]))).toBe('unavailable')
  await eventually(() => logged.mock.calls).toEqual([[failure]])
})

it('does not call a repeat refused when its storage fails to say that it holds it', async () => {
  const store = memoryEventStore()
  const write = vi.fn(store.write)
  const { events, faults } = await serve({
    stores: storesOf({ ...store, write }),
    beforeAppend: async () => (await store.lastPosition()) === 0 || 'The seat is taken.',
  })
  const booking = [{ ...event('/seats/1'), id: 'booking' }]
  const stored = await events.append(booking)
  write.mockRejectedValueOnce(new AmbitError('storage-failed', 'The password has changed.'))
  expect(await events.append(booking)).toEqual(stored)
  expect(faults.splice(0)).toMatchObject([{ code: 'storage-failed' }])
})

it('refuses to resume from a Last-Event-ID that the store has lost', async () => {
  const { events, send, token } = await serve()
  await events.append([event('/a')])
  const resume = (id) =>
    outcomeOf(send('GET', '/stores/default/observe?subject=/a', undefined, token, { 'last-event-id': id }))
  expect([await resume('1'), await resume('2')]).toEqual(['200', '409 store-rewound'])
})

it('closes without waiting for a connection that has sent nothing', async () => {
  const { url, server, events } = await serve()
  const socket = connect(Number(new URL(url).port), '127.0.0.1')
  onTestFinished(() => void socket.destroy())
  await once(socket, 'connect')
  await events.lastPosition()
  await Promise.all([server.close({ timeout: 600_000 }), once(socket, 'close')])
})
