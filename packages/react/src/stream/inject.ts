/** What `renderToReadableStream` gives, or a Node stream that `renderToPipeableStream` is piped into. */
export type Html = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>

/**
 * Puts a script in front of each batch of React's output.
 *
 * React cuts its chunks anywhere, also inside a tag, but it writes whole pieces of the page in one turn of the event
 * loop. So the chunks are gathered until the next turn. That needs them read as they come, whatever the reader's pace;
 * React has them in memory by then anyway.
 */
export function withScripts(html: Html, nextScript: () => string): ReadableStream<Uint8Array> {
  const source = sourceOf(html)
  const [decoder, encoder] = [new TextDecoder(), new TextEncoder()]
  let batch = ''
  let isFirst = true
  let isOver = false
  let timer: ReturnType<typeof setTimeout> | undefined

  const stop = (reason?: unknown): void => {
    isOver = true
    clearTimeout(timer)
    source.cancel(reason)
  }

  return new ReadableStream({
    cancel: stop,
    start(controller) {
      const flush = (): void => {
        clearTimeout(timer)
        timer = undefined
        if (batch === '') return
        const at = isFirst ? startOf(batch) : 0
        controller.enqueue(encoder.encode(batch.slice(0, at) + nextScript() + batch.slice(at)))
        batch = ''
        isFirst = false
      }
      const fail = (error: unknown): void => {
        stop(error)
        controller.error(error)
      }
      const flushOrFail = (): void => {
        try {
          flush()
        } catch (error) {
          fail(error)
        }
      }
      const pump = async (): Promise<void> => {
        for (let chunk = await source.next(); !isOver; chunk = await source.next()) {
          if (chunk.done) {
            flush()
            return controller.close()
          }
          batch += decoder.decode(chunk.value, { stream: true })
          timer ??= setTimeout(flushOrFail)
        }
      }
      pump().catch(fail)
    },
  })
}

/** Elements and comments whose text React does not escape, so that it may look like a tag; or else the head's end. */
const RAW_OR_END = /<(script|style|noscript|template)[\s>][^]*?<\/\1>|<!--[^]*?-->|(<\/head>|<body[\s>])/gi

/** In a whole document the script goes at the end of the head: before the app's code, and after the charset. */
function startOf(shell: string): number {
  if (!/^<(!doctype|html)/i.test(shell)) return 0
  for (const match of shell.matchAll(RAW_OR_END)) if (match[2]) return match.index
  return shell.length
}

interface Source {
  next(): Promise<{ readonly done?: boolean; readonly value?: Uint8Array }>
  cancel(reason: unknown): void
}

function sourceOf(html: Html): Source {
  // A stream that has failed rejects the cancelling too, which is no news.
  const ignore = (): void => {}
  if ('getReader' in html) {
    const reader = html.getReader()
    return { next: () => reader.read(), cancel: (reason) => void reader.cancel(reason).catch(ignore) }
  }
  const iterator = html[Symbol.asyncIterator]()
  return {
    next: () => iterator.next(),
    cancel() {
      // An iterator ends only after the chunk that it waits for, while a Node stream can be ended now.
      ;(html as { destroy?(): void }).destroy?.()
      iterator.return?.().catch(ignore)
    },
  }
}
