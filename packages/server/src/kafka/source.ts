import type { EventInput, EventStore } from '@ambit/events'
import { AmbitError, checkArguments, checkSubject } from '@ambit/events/backend'
import { checkShape, FUNCTION, having, oneOf, quote, TEXT } from '../checks'
import { codeOf } from '../http/errors'
import { reporterOf } from '../report'
import { backoff, pause } from '../waiting'
import { type KafkaBatch, type KafkaConsumer, type KafkaMessage, TOPIC } from './client'
import { eventOf } from './message'

/** What a source reads, and what it makes of it. */
export interface KafkaSourceOptions {
  /** For the source alone, which connects and disconnects it. Sources in one Kafka group share the topic. */
  readonly consumer: KafkaConsumer
  readonly topic: string
  /** Where the events go, unless there is a `toEvent`; and the notes of refused messages. By default `/kafka/<topic>`. */
  readonly subject?: string
  /** Gives the event of a message, or `undefined` to leave it out. A throw refuses the message. */
  readonly toEvent?: (message: KafkaMessage) => EventInput | undefined
  /** Where a new Kafka group starts. By default `'beginning'`. */
  readonly from?: 'beginning' | 'now'
  /** Hears of refused messages, and of trouble with Kafka or the store. By default the console does. */
  readonly onError?: (error: unknown) => void
}

/** A running source. */
export interface KafkaSource {
  /** Finishes the append under way, and leaves the Kafka group. */
  stop(): Promise<void>
}

const REFUSED = 'ambit.kafka.refused'
const BATCH = 200
/** Kafka takes a member for dead if it hears nothing, so no wait is longer than its heartbeat. */
const LONGEST_WAIT = 3000

/** Faults of the message itself. With any other the same append is tried again. */
const REFUSALS = [
  'invalid-event',
  'invalid-subject',
  'too-large',
  'too-deep',
  'schema-refused',
  'subject-deleted',
  'append-refused',
]

interface Entry {
  /** Where the message is in Kafka. Its time tells apart the messages of a topic that was deleted and made again. */
  readonly place: string
  readonly note: { readonly topic: string; readonly partition: number; readonly offset: string }
  readonly event?: EventInput
  readonly failure?: unknown
}

class Intake {
  readonly stopping = new AbortController()
  readonly report: (error: unknown) => void
  private readonly root: string

  constructor(
    private readonly store: EventStore,
    private readonly options: KafkaSourceOptions,
  ) {
    this.report = reporterOf(options.onError)
    this.root = checkSubject(options.subject ?? `/kafka/${options.topic}`)
  }

  /** An offset is resolved only after its append, so a crash repeats messages and loses none. */
  async take(delivery: KafkaBatch): Promise<void> {
    const { partition, messages } = delivery.batch
    const { signal } = this.stopping
    for (let start = 0, failures = 0; start < messages.length;) {
      if (signal.aborted || !delivery.isRunning() || delivery.isStale()) return
      const some = messages.slice(start, start + BATCH)
      try {
        await this.appendAll(some.map((message) => this.entryOf(message, partition)))
        delivery.resolveOffset((some.at(-1) as KafkaMessage).offset)
        start += BATCH
        failures = 0
      } catch (error) {
        if (failures++ % 10 === 0) this.report(error)
        await pause(Math.min(backoff(failures), LONGEST_WAIT), signal)
      }
      await delivery.heartbeat()
    }
  }

  private entryOf(message: KafkaMessage, partition: number): Entry {
    const { topic, toEvent = () => eventOf(message, this.root) } = this.options
    const { offset, timestamp } = message
    const entry = {
      place: `kafka:${topic}:${partition}:${offset}:${timestamp}`,
      note: { topic, partition, offset },
    }
    try {
      const input = toEvent(message)
      if (input === undefined) return entry
      checkArguments.append([input])
      const { id = entry.place, correlationid = id } = input
      return { ...entry, event: { ...input, id, correlationid } }
    } catch (failure) {
      return { ...entry, failure: failure ?? 'toEvent threw' }
    }
  }

  private async appendAll(entries: readonly Entry[]): Promise<void> {
    const isWhole = entries.every(({ failure }) => failure === undefined)
    if (isWhole && (await this.attempt(entries.flatMap(({ event }) => event ?? []))) === undefined) return
    for (const { place, note, event, failure } of entries) {
      const refusal = event === undefined ? failure : await this.appendOne(event, place)
      if (refusal === undefined) continue
      const reason = quote(refusal instanceof Error ? refusal.message : 'toEvent threw')
      const subject = this.root === '/' ? `/kafka/${note.topic}` : this.root
      await this.attempt([{ id: `${place}:refused`, subject, type: REFUSED, data: { ...note, reason } }])
      const message = `The message at offset ${note.offset} of ${quote(note.topic)}, partition ${note.partition}, was not appended: ${reason}.`
      this.report(new AmbitError('message-refused', message, { cause: refusal }))
    }
  }

  private async appendOne(event: EventInput, place: string): Promise<unknown> {
    const refusal = await this.attempt([event])
    if (codeOf(refusal) !== 'duplicate-id') return refusal
    if (event.id === place) return undefined
    // The id of a CloudEvent is unique only within its source.
    const known = await this.store.getEvent(event.id as string)
    const isKnown = known !== undefined && known.source === (event.source ?? known.source)
    return isKnown ? undefined : this.appendOne({ ...event, id: place }, place)
  }

  /** Gives the refusal, if the events themselves are at fault. */
  private async attempt(events: readonly EventInput[]): Promise<unknown> {
    try {
      if (events.length > 0) await this.store.append(events)
      return undefined
    } catch (error) {
      if ([...REFUSALS, 'duplicate-id'].includes(codeOf(error) ?? '')) return error
      throw error
    }
  }
}

/**
 * Appends the messages of a Kafka topic, once each however often Kafka delivers them. One that cannot be an event
 * leaves a note of type `ambit.kafka.refused` with its offset, and holds up no other.
 *
 * @example
 * const source = await startKafkaSource(events, { consumer: kafka.consumer({ groupId: 'shop' }), topic: 'payments' })
 */
export async function startKafkaSource(store: EventStore, options: KafkaSourceOptions): Promise<KafkaSource> {
  checkShape({ store }, 'The call of startKafkaSource', {
    store: having('an event store', 'append', 'getEvent'),
  })
  checkShape(
    options,
    'The options of startKafkaSource',
    { consumer: having('a kafkajs consumer', 'connect', 'subscribe', 'run'), topic: TOPIC },
    { subject: TEXT, toEvent: FUNCTION, from: oneOf('beginning', 'now'), onError: FUNCTION },
  )
  const { consumer, topic, from } = options
  const intake = new Intake(store, options)
  const stop = (): Promise<void> => {
    intake.stopping.abort()
    return consumer.disconnect()
  }
  try {
    consumer.on('consumer.crash', ({ payload }) => intake.report(payload.error))
    await consumer.connect()
    await consumer.subscribe({ topics: [topic], fromBeginning: from !== 'now' })
    await consumer.run({ eachBatchAutoResolve: false, eachBatch: (delivery) => intake.take(delivery) })
  } catch (cause) {
    await stop()
    const message = `The topic ${quote(topic)} cannot be read from Kafka: ${quote((cause as Error).message)}.`
    throw new AmbitError('unavailable', message, { cause })
  }
  return { stop }
}
