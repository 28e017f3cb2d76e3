import { AmbitError, prose } from '../errors'
import type { Transaction } from './transaction'

const LIMIT = 1_000_000
/** The transactions just before the limit are the ones that the error names. */
const SAMPLE = 1_000

/** Counts the transactions that follow from one `send`, and stops a loop of them. */
export class Cascade {
  length = 0
  private readonly names = new Set<string>()
  private error: AmbitError | undefined = undefined
  private reported = false

  get stopped(): boolean {
    return this.error !== undefined
  }

  get isNearLimit(): boolean {
    return this.length >= LIMIT - SAMPLE
  }

  /** Counts a transaction that a listener or an effect sent, once its commands have run. */
  count(transaction: Transaction): void {
    if (++this.length <= LIMIT - SAMPLE) return
    const calls = transaction.commands?.length ? transaction.commands : (transaction.events ?? [])
    for (const { handle } of calls) this.names.add(handle.label())
    if (this.length <= LIMIT) return
    throw (this.error ??= new AmbitError(
      'cascade-limit',
      prose`One send led to over ${LIMIT} transactions, in a loop of ${[...this.names].join(', ') || 'writes'}. Give the effect or listener that sends them a condition to stop.`,
    ))
  }

  /** A loop that branches fails in many places at once, and is worth one report. */
  isOldNews(error: unknown): boolean {
    if (this.error === undefined || error !== this.error) return false
    const reported = this.reported
    this.reported = true
    return reported
  }

  end(): void {
    this.length = 0
    this.error = undefined
    this.reported = false
    if (this.names.size > 0) this.names.clear()
  }
}
