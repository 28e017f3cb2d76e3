import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { startPostgres } from '../../../../scripts/postgres.ts'
import { command } from './command'
import { codeOf, dataOf, event, eventually } from './support'

let postgres
beforeAll(async () => void (postgres = await startPostgres()))
afterAll(() => postgres?.stop())

/** A port on loopback that hands each connection to `take`, and by default never answers. */
async function portThat(take = (socket) => socket.resume()) {
  const sockets = []
  const server = createServer((socket) => {
    sockets.push(socket.on('error', () => {}))
    take(socket)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.close()
    for (const socket of sockets) socket.destroy()
  })
  return { port: server.address().port, sockets }
}

/** A way to the database. At `silence` its connections go dead and stay open, as at a failover; new ones work. */
async function network() {
  const url = new URL(postgres.url)
  const databasePort = Number(url.port)
  const { port, sockets } = await portThat((socket) => {
    const database = connect(databasePort, '127.0.0.1').on('error', () => {})
    socket.on('close', () => database.destroy())
    socket.pipe(database).pipe(socket)
  })
  url.port = port
  return { url: url.href, silence: () => sockets.forEach((socket) => socket.unpipe().resume()) }
}

const start = (url, flags = []) => command(['--port=0', ...flags], { env: { DATABASE_URL: url } })

it('appends and observes again after its connections to the database have gone silent', async () => {
  const { url, silence } = await network()
  const events = (await start(`${url}?query_timeout=1000`).listening()).connect({ retry: 20 })
  const observed = dataOf(events.observe('/silent'), 2)
  await events.append([event('/silent', 1)])
  silence()
  await events.append([event('/silent', 2)])
  expect(await observed).toEqual([1, 2])
})

it('stops in time while a statement gets no answer', async () => {
  const { url, silence } = await network()
  const { connect, kill } = await start(url).listening()
  silence()
  expect(await codeOf(connect({ retry: 0, timeout: 500 }).append([event('/a')]))).toBe('unavailable')
  const startedAt = performance.now()
  expect((await kill('SIGTERM')).status).toBe(0)
  expect(performance.now() - startedAt).toBeLessThan(20_000)
})

it('refuses requests at once, and stops in time, while its relay waits for a broker', async () => {
  const broker = await portThat()
  const flags = ['--kafka', `127.0.0.1:${broker.port}`, '--kafka-relay', 'orders']
  const { connect, kill } = await start(postgres.url, flags).listening()
  const events = connect({ retry: 0 })
  await events.append([event('/a')])
  await eventually(() => broker.sockets.length).toBeGreaterThan(0)
  const startedAt = performance.now()
  const ended = kill('SIGTERM')
  await expect.poll(() => codeOf(events.lastPosition()), { timeout: 5000 }).toBe('unavailable')
  expect((await ended).status).toBe(0)
  expect(performance.now() - startedAt).toBeLessThan(20_000)
})

it('stops at a signal while its start waits for a broker', async () => {
  const broker = await portThat()
  const { kill } = start(postgres.url, ['--kafka', `127.0.0.1:${broker.port}`, '--kafka-source', 'orders'])
  await eventually(() => broker.sockets.length).toBeGreaterThan(0)
  expect(await kill('SIGINT')).toEqual({ status: 0, output: '' })
})
