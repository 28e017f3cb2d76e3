import { LIMITS } from '@ambit/events'
import { AmbitError } from '@ambit/events/backend'
import { checkShape, FROM_1, MILLISECONDS } from '../checks'
import type { Caller } from './access'

/** What one server process takes. The `LIMITS` of every event store apply as well. */
export interface ServerLimits {
  /** Of a request's body. By default 24 MiB, which holds the largest write that a store takes. */
  readonly bodyBytes: number
  /** Events in one write; and records. By default, and at most, 10,000. */
  readonly batchSize: number
  /** Requests a second for each token or actor, which may all come at once. By default 2,000. */
  readonly rate: number
  /** Streams that are open at once. By default 10,000. */
  readonly streams: number
  /** Of those, for each token or actor. By default 1,000. */
  readonly streamsPerToken: number
  /** Milliseconds after which a stream is ended, so that its token is checked again. By default 300,000. */
  readonly streamTime: number
}

export function limitsOf(given: Partial<ServerLimits> = {}): ServerLimits {
  const counts = {
    bodyBytes: FROM_1,
    batchSize: FROM_1,
    rate: FROM_1,
    streams: FROM_1,
    streamsPerToken: FROM_1,
  }
  checkShape(given, 'limits', {}, { ...counts, streamTime: MILLISECONDS })
  return {
    bodyBytes: given.bodyBytes ?? LIMITS.batchBytes * 1.5,
    batchSize: Math.min(given.batchSize ?? Infinity, LIMITS.batchSize),
    rate: given.rate ?? 2000,
    streams: given.streams ?? 10_000,
    streamsPerToken: given.streamsPerToken ?? 1000,
    streamTime: given.streamTime ?? 300_000,
  }
}

interface Bucket {
  readonly used: number
  readonly at: number
}

/** A bucket for each account, which drains in a second. So those not used for a second can be forgotten. */
export class RateLimiter {
  private recent = new Map<string, Bucket>()
  private older = new Map<string, Bucket>()
  private turnedAt = 0

  constructor(
    private readonly rate: number,
    private readonly now: () => number,
  ) {}

  take({ account, grant }: Caller): void {
    const at = this.now()
    if (Math.abs(at - this.turnedAt) > 1000) {
      this.older = this.recent
      this.recent = new Map()
      this.turnedAt = at
    }
    const rate = grant.rateLimit ?? this.rate
    const bucket = this.recent.get(account) ?? this.older.get(account) ?? { used: 0, at }
    const used = Math.max(0, bucket.used - (Math.abs(at - bucket.at) * rate) / 1000)
    if (used + 1 > rate)
      throw new AmbitError('rate-limited', `This token may send ${rate} requests a second. Slow down.`)
    this.recent.set(account, { used: used + 1, at })
  }
}
