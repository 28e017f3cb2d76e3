import { AmbitError } from '@ambit/events/backend'
import type { KafkaConfig } from 'kafkajs'
import { DEFAULT_STORE, type Stores } from '../http/stores'
import { startKafkaRelay, startKafkaSource } from '../kafka'
import type { Flags } from './flags'
import { peer } from './peer'

/** Starts the relay and the source that the flags ask for. */
export async function startKafka(
  stores: Stores,
  flags: Flags,
  config: KafkaConfig | undefined,
  onError: (error: unknown) => void,
): Promise<{ close(): Promise<void> }> {
  const { 'kafka-relay': relayTopic, 'kafka-source': sourceTopic, kafka: brokers = config?.brokers } = flags
  const ends: (() => Promise<void>)[] = []
  const close = async (): Promise<void> => {
    for (const end of ends.reverse()) await end()
  }
  if ((relayTopic ?? sourceTopic ?? brokers) === undefined) return { close }
  if (brokers === undefined || (relayTopic ?? sourceTopic) === undefined)
    throw new AmbitError(
      'invalid-options',
      'Kafka takes both a broker (--kafka) and a topic (--kafka-relay or --kafka-source).',
    )

  const { Kafka, logLevel, Partitioners } = (await peer('kafkajs', 'Kafka', () => import('kafkajs'))).default
  const kafka = new Kafka({ clientId: 'ambit-server', logLevel: logLevel.WARN, ...config, brokers })
  // Not the server's own, which may close before the relay has saved its checkpoint.
  const events = stores.open(DEFAULT_STORE)
  ends.push(() => events.close())
  try {
    if (relayTopic !== undefined) {
      const producer = kafka.producer({ createPartitioner: Partitioners.DefaultPartitioner })
      ends.push(() => producer.disconnect())
      const relay = await startKafkaRelay(events, { producer, topic: relayTopic, onError })
      ends.push(() => relay.stop())
    }
    if (sourceTopic !== undefined) {
      const consumer = kafka.consumer({ groupId: `${config?.clientId ?? 'ambit-server'}.${sourceTopic}` })
      const source = await startKafkaSource(events, { consumer, topic: sourceTopic, onError })
      ends.push(() => source.stop())
    }
  } catch (error) {
    await close()
    throw error
  }
  return { close }
}
