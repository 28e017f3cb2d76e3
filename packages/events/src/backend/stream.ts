const DONE = { done: true, value: undefined } as const

/** Where the items of one iteration come from. */
export interface Source<Raw> {
  readonly pages: AsyncIterator<readonly Raw[]>
  /** Asked before each item. It may throw, or end the stream with `false`. */
  readonly goesOn: () => boolean
  /** Its abort has `goesOn` asked at once, without waiting for a page that is on its way. */
  readonly signal?: AbortSignal
  /** Called once at the end, however that comes. */
  readonly end?: () => void
}

/**
 * Hands out the items of pages. Unlike an async generator it costs one promise an item, and its `return` ends a
 * `next` that is waiting.
 */
export function streamOf<Raw, Item>(
  open: () => Source<Raw>,
  convert: (raw: Raw) => Item,
): AsyncIterable<Item> {
  return {
    [Symbol.asyncIterator]() {
      let source: Source<Raw> | undefined
      let page: readonly Raw[] = []
      let index = 0
      let ended = false
      let loading: Promise<void> | undefined
      let interrupt: (() => void) | undefined

      const end = (): typeof DONE => {
        if (!ended) source?.end?.()
        ended = true
        page = []
        interrupt?.()
        return DONE
      }

      const load = async ({ pages, signal }: Source<Raw>): Promise<void> => {
        let onAbort!: () => void
        try {
          const result = await new Promise<IteratorResult<readonly Raw[]> | void>((resolve, reject) => {
            interrupt = onAbort = () => resolve()
            signal?.addEventListener('abort', onAbort)
            pages.next().then(resolve, reject)
          })
          if (ended || result === undefined) return
          if (result.done) return void end()
          page = result.value
          index = 0
        } finally {
          signal?.removeEventListener('abort', onAbort)
          loading = undefined
        }
      }

      const iterator: AsyncIterableIterator<Item> = {
        async next() {
          try {
            while (!ended && (source ??= open()).goesOn()) {
              if (index < page.length) return { done: false, value: convert(page[index++] as Raw) }
              await (loading ??= load(source))
            }
            return end()
          } catch (error) {
            if (ended) return DONE
            end()
            throw error
          }
        },
        return: () => Promise.resolve(end()),
        [Symbol.asyncIterator]: () => iterator,
      }
      return iterator
    },
  }
}
