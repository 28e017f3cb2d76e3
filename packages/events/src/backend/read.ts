import { AmbitError } from '@ambit/core'
import type { ObserveOptions } from '../store/contract'
import type { Page, Session } from './backend'
import { show } from './checks'
import type { EventRow } from './row'
import type { Scan } from './scan'

const PAGE_SIZE = 1000

/** What is left of a scan after a page. Within one subject, a backend finds its place by the version. */
function rest(scan: Scan, { rows }: Page): Scan {
  const row = rows.at(-1)
  if (row === undefined) return scan
  const limit = scan.limit - rows.length
  return scan.backwards
    ? { ...scan, limit, before: row.position, toVersion: scan.recursive ? undefined : row.version - 1 }
    : { ...scan, limit, after: row.position, fromVersion: scan.recursive ? undefined : row.version + 1 }
}

/** The events of a scan that were stored when its first page was read. */
export async function* pagesOf(session: Session, scan: Scan): AsyncGenerator<readonly EventRow[]> {
  while (scan.limit > 0) {
    const page = await session.scan({ ...scan, limit: Math.min(scan.limit, PAGE_SIZE) })
    yield page.rows
    if (!page.more) return
    scan = rest({ ...scan, before: Math.min(scan.before ?? Infinity, page.last + 1) }, page)
  }
}

type FromLatest = NonNullable<ObserveOptions['fromLatest']>

const ofType = ({ subject, recursive, before, toVersion }: Scan, type: string): Scan => ({
  subject,
  recursive,
  before,
  toVersion,
  types: [type],
  after: 0,
  limit: 1,
})

const startingAt = (scan: Scan, row: EventRow): Scan => ({
  ...scan,
  after: Math.max(scan.after, row.position - 1),
  fromVersion: scan.recursive ? undefined : Math.max(scan.fromVersion ?? 0, row.version),
})

function missing(scan: Scan, { type }: FromLatest): AmbitError {
  return new AmbitError(
    'event-not-found',
    `${show(scan.subject)} has no event of type ${show(type)} to start at. Set ifNone to "all" or "nothing" to go on without one.`,
  )
}

export async function* readPages(
  session: Session,
  scan: Scan,
  fromLatest: FromLatest | undefined,
): AsyncGenerator<readonly EventRow[]> {
  if (fromLatest !== undefined) {
    const [latest] = (await session.scan({ ...ofType(scan, fromLatest.type), backwards: true })).rows
    if (latest !== undefined) scan = startingAt(scan, latest)
    else if (fromLatest.ifNone === 'fail') throw missing(scan, fromLatest)
    else if (fromLatest.ifNone === 'nothing') return
  }
  yield* pagesOf(session, scan)
}

/** Lets one observer sleep until there may be news. A ring between two sleeps is kept, so none is missed. */
export class Bell {
  stopped = false
  private rung = false
  private wake: (() => void) | undefined

  ring(): void {
    this.rung = true
    this.wake?.()
  }

  stop(): void {
    this.stopped = true
    this.ring()
  }

  async sleep(atMost?: number): Promise<void> {
    if (!this.rung && !this.stopped) {
      const timer = atMost === undefined ? undefined : setTimeout(() => this.ring(), atMost)
      await new Promise<void>((resolve) => (this.wake = resolve))
      clearTimeout(timer)
    }
    this.rung = false
  }
}

/** Live events are read like old ones, from where the last page ended: a notice only says when to look. */
export async function* observePages(
  session: Session,
  scan: Scan,
  fromLatest: FromLatest | undefined,
  bell: Bell,
): AsyncGenerator<readonly EventRow[]> {
  const patiently = async (wanted: Scan): Promise<Page | undefined> => {
    for (let delay = 50; !bell.stopped; delay = Math.min(delay * 2, 2000)) {
      try {
        return await session.scan(wanted)
      } catch (error) {
        if (!(error instanceof AmbitError && error.code === 'unavailable')) throw error
        await bell.sleep(delay)
      }
    }
    return undefined
  }

  if (fromLatest !== undefined) {
    const marks = ofType(scan, fromLatest.type)
    let page = await patiently({ ...marks, backwards: true })
    if (page?.rows.length === 0 && fromLatest.ifNone === 'fail') throw missing(scan, fromLatest)
    while (page?.rows.length === 0 && fromLatest.ifNone === 'nothing') {
      await bell.sleep()
      page = await patiently({ ...marks, after: page.last })
    }
    if (page?.rows[0] !== undefined) scan = startingAt(scan, page.rows[0])
  }

  for (let last = 0; ;) {
    const page = await patiently({ ...scan, limit: PAGE_SIZE })
    if (page === undefined) return
    if (page.last < last) {
      throw new AmbitError(
        'store-rewound',
        `The store went back from position ${last} to ${page.last}: it was cleared, or restored from a backup. Observe it anew, and rebuild what was made from its events.`,
      )
    }
    last = page.last
    yield page.rows
    scan = rest(scan, page)
    if (page.more) continue
    scan = { ...scan, after: Math.max(scan.after, page.last) }
    if (scan.after + 1 >= (scan.before ?? Infinity)) return
    await bell.sleep()
  }
}
