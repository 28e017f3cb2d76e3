import type { EventInput } from '@ambit/events'
import { isObject } from '../checks'
import type { KafkaMessage } from './client'

const textOf = (bytes: Uint8Array): string => new TextDecoder('utf-8', { fatal: true }).decode(bytes)

function dataOf({ value }: KafkaMessage): unknown {
  if (value === null) return null
  const text = textOf(value)
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

/** A key as one part of a subject. Dots alone would be no part. */
const partOf = (key: Uint8Array): string =>
  encodeURIComponent(textOf(key)).replace(/^\.\.?$/, (dots) => dots.replaceAll('.', '%2E'))

/** The event that a message means by default. It is always at or below the root, whatever the message says. */
export function eventOf(message: KafkaMessage, root: string): EventInput {
  const below = (path: string): string => (path === '' ? root : `${root === '/' ? '' : root}/${path}`)
  const byKey = (): string => below(message.key === null ? '' : partOf(message.key))
  const value = dataOf(message)
  // Binary data has no place in `data`, so such a CloudEvent is kept whole.
  if (!isObject(value) || value.specversion !== '1.0' || 'data_base64' in value)
    return { subject: byKey(), type: 'kafka.message', data: value }
  const { id, source, type, data, dataversion, actor, correlationid } = value as unknown as EventInput
  const subject = typeof value.subject === 'string' ? below(value.subject.replace(/^\//, '')) : byKey()
  return { id, source, subject, type, data, dataversion, actor, correlationid }
}
