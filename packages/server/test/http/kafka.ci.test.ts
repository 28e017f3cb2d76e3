// Against the mock cluster of librdkafka, which kcat runs on loopback. It is no real broker.
import { spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import { memoryEventStore } from '@ambit/events'
import { AmbitError } from '@ambit/events/backend'
import { startKafkaRelay, startKafkaSource } from '@ambit/server'
import { Kafka, logLevel, Partitioners } from 'kafkajs'
import { expect, it, onTestFinished } from 'vitest'
import { command } from './command'
import { event, eventually, everything, range } from './support'

/** `received` is what kcat itself reads from the topic "out". */
async function startMock() {
  const kcat = spawn('kcat', [
    '-b',
    '127.0.0.1',
    '-X',
    'test.mock.num.brokers=1',
    '-C',
    '-t',
    'out',
    '-u',
    '-J',
  ])
  onTestFinished(() => void kcat.kill('SIGKILL'))
  const received = []
  createInterface(kcat.stdout).on('line', (line) => received.push(JSON.parse(line)))
  const broker = await new Promise<string>((resolve, reject) => {
    kcat.on('error', reject)
    createInterface(kcat.stderr).on('line', (line) => {
      const address = /replaced with (127\.0\.0\.1:\d+)/.exec(line)?.[1]
      if (address) resolve(address)
    })
  })
  const kafka = new Kafka({ brokers: [broker], logLevel: logLevel.NOTHING })
  const producer = kafka.producer({ createPartitioner: Partitioners.DefaultPartitioner })
  onTestFinished(() => producer.disconnect())
  const send = async (messages) => {
    await producer.connect()
    await producer.send({ topic: 'in', messages: messages.map((message) => ({ partition: 0, ...message })) })
  }
  const source = async (store, groupId, options = {}) => {
    const consumer = kafka.consumer({ groupId, maxWaitTimeInMs: 100 })
    const started = await startKafkaSource(store, { consumer, topic: 'in', ...options })
    onTestFinished(started.stop)
    return started
  }
  return { broker, producer, received, send, source }
}

it('relays each event, keyed by subject and in its order, through failed sends and a restart', async () => {
  const { producer, received } = await startMock()
  const events = memoryEventStore()
  let sends = 0
  const flaky = {
    connect: () => producer.connect(),
    async send(record) {
      const count = ++sends
      if (count % 7 === 0) throw new Error('It was not sent.')
      await producer.send(record)
      if (count % 11 === 0) throw new Error('It was sent, and the answer was lost.')
    },
  }
  for (const round of range(2)) {
    await events.append([
      ...range(30).map((n) => event(`/orders/${n % 5}`, [round, n], 'order.placed')),
      event('/other'),
    ])
    const relay = await startKafkaRelay(events, { producer: flaky, topic: 'out', types: ['order.*'] })
    await relay.caughtUp()
    await relay.stop()
  }
  await eventually(() => new Set(received.map(({ payload }) => payload)).size).toBe(60)
  const stored = await everything(events)
  for (const subject of range(5).map((n) => `/orders/${n}`)) {
    const messages = received.filter(({ key }) => key === subject)
    expect(new Set(messages.map(({ partition }) => partition)).size).toBe(1)
    expect([...new Set(messages.map(({ payload }) => payload))].map((text) => JSON.parse(text))).toEqual(
      stored.filter((event) => event.subject === subject),
    )
  }
  expect(received[0].headers).toEqual(['content-type', 'application/cloudevents+json; charset=utf-8'])
})

it('appends each message once, though answers are lost and the topic is read again', async () => {
  const { send, source } = await startMock()
  const events = memoryEventStore()
  let appends = 0
  const flaky = {
    ...events,
    async append(batch) {
      const stored = await events.append(batch)
      if (++appends === 1) throw new AmbitError('unavailable', 'The answer was lost.')
      return stored
    },
  }
  const messages = range(260).map((n) => ({ key: `k${n % 3}`, value: JSON.stringify(n) }))
  const faults = []
  await send(messages.slice(0, 250))
  const first = await source(flaky, 'first', { onError: (error) => faults.push(error.code) })
  await eventually(events.lastPosition).toBe(250)
  await first.stop()
  await send(messages.slice(250))
  await source(events, 'second')
  await eventually(events.lastPosition).toBe(260)
  expect((await everything(events)).map(({ subject, data }) => [subject, data])).toEqual(
    range(260).map((n) => [`/kafka/in/k${n % 3}`, n]),
  )
  expect(faults).toEqual(['unavailable'])
})

it('reads CloudEvents and plain text, and leaves a note of what it cannot append', async () => {
  const { send, source } = await startMock()
  const events = memoryEventStore()
  await events.registerSchema('paid', { type: 'number' })
  const cloud = (fields) => ({
    value: JSON.stringify({
      specversion: '1.0',
      id: '1',
      source: 'urn:bank',
      type: 'paid',
      subject: '/7',
      data: 5,
      ...fields,
    }),
  })
  await send([
    cloud({}),
    cloud({}),
    cloud({ source: 'urn:till', data: 6 }),
    cloud({ id: '2', subject: '../orders' }),
    cloud({ id: '3', data: 'five' }),
    { value: Buffer.from([0xff]) },
    { key: '../a', value: "'; --" },
    { key: '..', value: null },
  ])
  const faults = []
  await source(events, 'group', { onError: (error) => faults.push(error.code) })
  await eventually(events.lastPosition).toBe(7)
  expect(
    (await everything(events)).map(({ subject, type, data }) => [subject, type, data?.offset ?? data]),
  ).toEqual([
    ['/kafka/in/7', 'paid', 5],
    ['/kafka/in/7', 'paid', 6],
    ...['3', '4', '5'].map((offset) => ['/kafka/in', 'ambit.kafka.refused', offset]),
    ['/kafka/in/..%2Fa', 'kafka.message', "'; --"],
    ['/kafka/in/%2E%2E', 'kafka.message', null],
  ])
  expect(faults).toEqual(range(3).map(() => 'message-refused'))
})

it('lets toEvent shape messages, and leave some out', async () => {
  const { send, source } = await startMock()
  const events = memoryEventStore()
  await send([{ value: 'ping' }, { key: '7', value: '12' }])
  await source(events, 'group', {
    toEvent: ({ key, value }) => (key ? event(`/tills/${key}`, Number(value)) : undefined),
  })
  await eventually(() => everything(events)).toMatchObject([{ subject: '/tills/7', data: 12 }])
})

it('runs both from the command, and stops cleanly', async () => {
  const { broker, send, received } = await startMock()
  const { kill } = await command([
    '--port=0',
    '--kafka',
    broker,
    '--kafka-source',
    'in',
    '--kafka-relay',
    'out',
  ]).listening()
  await send([{ key: 'a', value: '1' }])
  await eventually(() => received.map(({ key }) => key)).toEqual(['/kafka/in/a'])
  expect((await kill('SIGTERM')).status).toBe(0)
})
