// The parts of kafkajs that are used, so that the package's types need none of its own.
import type { Rule } from '../checks'

/** A kafkajs producer. */
export interface KafkaProducer {
  connect(): Promise<void>
  send(record: {
    topic: string
    acks: number
    messages: { key: string; value: string; headers: Record<string, string> }[]
  }): Promise<unknown>
}

/** A message as kafkajs gives it. */
export interface KafkaMessage {
  readonly key: Uint8Array | null
  readonly value: Uint8Array | null
  readonly offset: string
  readonly timestamp: string
  readonly headers?: Readonly<Record<string, Uint8Array | string | (Uint8Array | string)[] | undefined>>
}

export interface KafkaBatch {
  readonly batch: { readonly partition: number; readonly messages: readonly KafkaMessage[] }
  resolveOffset(offset: string): void
  heartbeat(): Promise<void>
  isRunning(): boolean
  isStale(): boolean
}

/** A kafkajs consumer. */
export interface KafkaConsumer {
  connect(): Promise<void>
  disconnect(): Promise<void>
  subscribe(subscription: { topics: string[]; fromBeginning: boolean }): Promise<void>
  run(config: {
    eachBatchAutoResolve: boolean
    eachBatch: (batch: KafkaBatch) => Promise<void>
  }): Promise<void>
  on(event: 'consumer.crash', listener: (event: { payload: { error: Error } }) => void): unknown
}

export const TOPIC: Rule = [
  'the name of a topic: up to 249 letters, digits, ".", "_" and "-"',
  (value) => typeof value === 'string' && /^(?!\.\.?$)[\w.-]{1,249}$/.test(value),
]
