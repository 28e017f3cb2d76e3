import { type Consumer, type ConsumerOptions, type EventStore, startConsumer } from '@ambit/events'
import { checkShape, having, isObject } from '../checks'
import { backoff } from '../waiting'
import { type KafkaProducer, TOPIC } from './client'

/** The options of a consumer group, but for its handler. It retries for ever by default, with 16 sends at once. */
export interface KafkaRelayOptions extends Omit<ConsumerOptions, 'name' | 'handle'> {
  /** It is connected when there is something to send, and stays yours to disconnect. */
  readonly producer: KafkaProducer
  readonly topic: string
  /** Of the group that keeps its checkpoints. By default `kafka.` and the topic. */
  readonly name?: string
}

const HEADERS = { 'content-type': 'application/cloudevents+json; charset=utf-8' }
/** A send counts once every replica in sync has it. */
const ALL_REPLICAS = -1

/**
 * Sends events to a Kafka topic as CloudEvents: keyed by subject, in order within a subject, and at least once.
 *
 * @example
 * const relay = await startKafkaRelay(events, { producer: kafka.producer(), topic: 'orders', types: ['order.*'] })
 */
export async function startKafkaRelay(store: EventStore, options: KafkaRelayOptions): Promise<Consumer> {
  const {
    producer,
    topic,
    name = `kafka.${topic}`,
    ...group
  } = isObject(options) ? options : ({} as KafkaRelayOptions)
  const rules = { producer: having('a kafkajs producer', 'connect', 'send'), topic: TOPIC }
  checkShape({ producer, topic }, 'The options of startKafkaRelay', rules)
  let connecting: Promise<void> | undefined
  return startConsumer(store, {
    ...group,
    name,
    concurrency: group.concurrency ?? 16,
    retry: group.retry ?? ((_error, failures) => backoff(failures)),
    async handle(event) {
      try {
        await (connecting ??= producer.connect())
        const message = { key: event.subject, value: JSON.stringify(event), headers: HEADERS }
        await producer.send({ topic, acks: ALL_REPLICAS, messages: [message] })
      } catch (error) {
        connecting = undefined
        throw error
      }
    },
  })
}
