import {
  AmbitError,
  type QueryRef,
  renderedValue,
  type Snapshot,
  type Store,
  takeSnapshot,
} from '@ambit/core'
import { serialize } from '@ambit/core/serialize'
import { type Html, withScripts } from './inject'
import { type Message, queueName, type SnapshotStream, type StreamOptions } from './protocol'

export interface ServerStreamOptions extends StreamOptions {
  /** For the inline scripts, under a Content Security Policy. */
  readonly nonce?: string
}

export interface ServerStream extends SnapshotStream {
  /** Puts the data that each piece of React's output needs in front of that piece. */
  inject(html: Html): ReadableStream<Uint8Array>
}

interface Reading {
  readonly query: QueryRef
  readonly value: unknown
  /** The last part that is known to give this value. */
  part: number
}

/**
 * Sends a store's data along with a streamed page. Make it before the render.
 *
 * @example
 * const stream = createServerStream(store)
 * const html = await renderToReadableStream(<StoreProvider store={store} stream={stream}><App /></StoreProvider>)
 * return new Response(stream.inject(html))
 */
export function createServerStream(store: Store, options: ServerStreamOptions = {}): ServerStream {
  const opening = openingTag(options)
  const readings = new Map<string, Reading>()
  const pinned = new Set<string>()
  const unsent: Snapshot[] = []
  let pins: Record<string, number | null> = {}
  let latest: Snapshot | undefined

  const takePart = (): number => {
    const next = takeSnapshot(store, { since: latest })
    if (next !== latest) unsent.push((latest = next))
    return next.part
  }

  const stands = ({ query, value }: Reading): boolean => {
    try {
      return Object.is(renderedValue(store, query, 'next'), value)
    } catch {
      return false
    }
  }

  const nextMessage = (): Message => {
    const part = takePart()
    for (const [id, reading] of readings) {
      if (reading.part === part || stands(reading)) {
        reading.part = part
      } else {
        pins[id] = reading.part
        pinned.add(id)
        readings.delete(id)
      }
    }
    const message = { parts: unsent.splice(0).map((snapshot) => serialize(snapshot, options)), pins }
    pins = {}
    return message
  }

  return {
    store,
    read(query, id) {
      const value = renderedValue(store, query, 'next')
      readings.set(id, { query, value, part: takePart() })
      // A component that suspended is rendered again, and only its last reading reaches the page.
      if (pinned.delete(id)) pins[id] = null
      return value
    },
    inject: (html) => withScripts(html, () => scriptOf(nextMessage(), opening, options)),
  }
}

function openingTag({ nonce }: ServerStreamOptions): string {
  if (nonce === undefined) return '<script>'
  if (/^[\w+/=-]+$/.test(nonce)) return `<script nonce="${nonce}">`
  throw new AmbitError('invalid-options', 'createServerStream needs base64 text as `nonce`.')
}

/** The script takes itself out of the page, where React would stumble over it while hydrating. */
function scriptOf({ parts, pins }: Message, opening: string, options: StreamOptions): string {
  if (parts.length === 0 && Object.keys(pins).length === 0) return ''
  const literal = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003C')
  // Serialised text is safe in a script already. Single quotes spare its many double ones an escape.
  const texts = parts.map((text) => `'${text.replace(/[\\']/g, '\\$&')}'`)
  const push = `(self[${literal(queueName(options))}]||=[]).push({parts:[${texts.join()}],pins:${literal(pins)}})`
  return `${opening}document.currentScript.remove();${push}</script>`
}
