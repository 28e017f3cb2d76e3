import { setImmediate as nextTurn } from 'node:timers/promises'
import { AmbitError } from '@ambit/events/backend'
import type { Caller } from './access'
import { CLOSING, type WireError, wireErrorOf } from './errors'
import type { ServerLimits } from './limits'

export const LINES = 'application/x-ndjson'
export const SERVER_SENT = 'text/event-stream'

/** How much is sent in one piece, and how much may wait for a reader. */
const CHUNK = 65_536
/** Proxies cut connections that are silent, and a client takes silence for a lost one. */
const HEARTBEAT = 10_000

const TOO_OLD: WireError = {
  code: 'unavailable',
  message: 'The stream has reached its time limit. Go on after its last item.',
}

export interface Outflow {
  readonly items: AsyncIterable<object>
  readonly mediaType: typeof LINES | typeof SERVER_SENT
  /** The position of the store's newest event as the stream begins. */
  readonly last?: number
}

function frameOf(value: object, mediaType: string): string {
  const line = JSON.stringify(value)
  if (mediaType === LINES) return `${line}\n`
  const { stream, position } = value as { stream?: string; position?: number }
  return `${stream === undefined ? `id: ${position}` : `event: ${stream}`}\ndata: ${line}\n\n`
}

/** Takes items from the store only as fast as the reader takes them, so a slow one holds a page and a chunk at most. */
class Pump implements UnderlyingDefaultSource<Uint8Array> {
  private controller!: ReadableStreamDefaultController<Uint8Array>
  private readonly items: AsyncIterator<object>
  private readonly heartbeat = setInterval(() => this.beat(), HEARTBEAT).unref()
  private buffer = ''
  private flushing: NodeJS.Immediate | undefined
  private resume: (() => void) | undefined
  private isOver = false

  constructor(
    private readonly outflow: Outflow,
    private readonly report: (error: unknown) => void,
    private readonly onEnd: () => void,
  ) {
    this.items = outflow.items[Symbol.asyncIterator]()
  }

  start(controller: ReadableStreamDefaultController<Uint8Array>): void {
    this.controller = controller
    this.add({ stream: 'start', last: this.outflow.last })
    this.run().then(
      () => this.finish(),
      (error: unknown) => this.finish(wireErrorOf(error, this.report)),
    )
  }

  pull(): void {
    this.resume?.()
  }

  cancel(): void {
    if (this.isOver) return
    this.isOver = true
    clearInterval(this.heartbeat)
    clearImmediate(this.flushing)
    this.resume?.()
    this.items.return?.().catch(this.report)
    this.onEnd()
  }

  /** Every stream ends with a line that says how, so that a part is never taken for the whole. */
  finish(error?: WireError): void {
    if (this.isOver) return
    this.add(error ? { stream: 'error', error } : { stream: 'end' })
    this.flush()
    this.controller.close()
    this.cancel()
  }

  private get isFull(): boolean {
    return (this.controller.desiredSize ?? 0) <= 0
  }

  private async run(): Promise<void> {
    while (!this.isOver) {
      const result = await this.items.next()
      if (result.done || this.isOver) return
      this.add(result.value)
      if (this.buffer.length >= CHUNK) {
        this.flush()
        // A store that never waits would otherwise keep other requests from their turn.
        await nextTurn()
      }
      while (this.isFull && !this.isOver) await new Promise<void>((resolve) => (this.resume = resolve))
    }
  }

  private add(value: object): void {
    this.buffer += frameOf(value, this.outflow.mediaType)
    this.flushing ??= setImmediate(() => this.flush())
  }

  private flush(): void {
    clearImmediate(this.flushing)
    this.flushing = undefined
    this.controller.enqueue(Buffer.from(this.buffer))
    this.buffer = ''
  }

  private beat(): void {
    if (this.isFull) return
    this.buffer += this.outflow.mediaType === LINES ? '\n' : ':\n\n'
    this.flush()
  }
}

/** The streams that a server has open. */
export class Streams {
  readonly open = new Set<Pump>()
  private readonly counts = new Map<string, number>()
  private isClosed = false

  constructor(
    private readonly limits: ServerLimits,
    private readonly report: (error: unknown) => void,
  ) {}

  answer({ request, caller }: { request: Request; caller: Caller }, outflow: Outflow): Response {
    const headers = { 'content-type': outflow.mediaType, 'x-accel-buffering': 'no' }
    // Nobody would read the body, or cancel it.
    if (request.method === 'HEAD' || request.signal.aborted) return new Response(null, { headers })
    const { streams, streamsPerToken, streamTime } = this.limits
    const { account } = caller
    if (this.open.size >= streams)
      throw new AmbitError('rate-limited', `The server has its limit of ${streams} streams open. Try again.`)
    if ((this.counts.get(account) ?? 0) >= streamsPerToken)
      throw new AmbitError('rate-limited', `This token has its limit of ${streamsPerToken} streams open.`)

    const timer = setTimeout(() => pump.finish(TOO_OLD), streamTime).unref()
    const pump: Pump = new Pump(outflow, this.report, () => {
      clearTimeout(timer)
      this.open.delete(pump)
      this.count(account, -1)
    })
    this.open.add(pump)
    this.count(account, 1)
    const body = new ReadableStream(pump, new ByteLengthQueuingStrategy({ highWaterMark: CHUNK }))
    if (this.isClosed) pump.finish(CLOSING)
    return new Response(body, { headers })
  }

  close(): void {
    this.isClosed = true
    for (const pump of this.open) pump.finish(CLOSING)
  }

  private count(account: string, change: number): void {
    const count = (this.counts.get(account) ?? 0) + change
    if (count === 0) this.counts.delete(account)
    else this.counts.set(account, count)
  }
}
