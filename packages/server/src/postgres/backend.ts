import type { SubjectInfo } from '@ambit/events'
import type {
  Backend,
  Change,
  Found,
  NameRange,
  Page,
  RecordRow,
  Scan,
  Session,
  Wanted,
} from '@ambit/events/backend'
import {
  coded,
  ignore,
  isPool,
  isRace,
  type PostgresClient,
  queryJson,
  type SqlClient,
  transact,
} from './client'
import { hearNotices } from './notices'
import {
  commitStatement,
  findStatement,
  pageOf,
  recordsStatement,
  type ScanRow,
  scanStatement,
  type Statement,
  subjectsStatement,
  typesStatement,
} from './statements'

export interface Settings {
  readonly client: PostgresClient
  /** Gives the store's id, once the schema is there. It fails with an `AmbitError`. */
  readonly open: () => Promise<number>
  readonly lockTimeout: number
  readonly pollInterval: number
}

const NOTHING = { subjects: [], ids: [], keys: [], types: [] }

/** One store. With `joined`, all its statements run in that transaction. */
export class PostgresBackend implements Backend {
  readonly remote = true

  constructor(
    private readonly settings: Settings,
    private readonly joined?: SqlClient,
  ) {}

  async scan(scan: Scan): Promise<Page> {
    const { client, open } = this.settings
    try {
      const { text, values } = scanStatement(await open(), scan)
      return pageOf((await (this.joined ?? client).query<ScanRow>(text, values)).rows, scan.limit)
    } catch (error) {
      throw coded(error, client)
    }
  }

  find(wanted: Wanted): Promise<Found> {
    return this.run((store) => findStatement(store, wanted))
  }

  async commit(change: Change): Promise<number | undefined> {
    try {
      const timeout = String(this.settings.lockTimeout)
      const before = await this.run<number | null>((store) => commitStatement(store, change, timeout))
      if (before === null) return undefined
      await this.keepStatistics(before, before + change.events.length)
      return before
    } catch (error) {
      // A statement on its own that lost a race did nothing. In a transaction, all of that is lost.
      if (this.joined === undefined && isRace((error as Error).cause)) return undefined
      throw error
    }
  }

  async locked<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    const { client, lockTimeout } = this.settings
    if (this.joined === undefined) {
      // Opening needs a connection too, which must not be waited for while one is held.
      await this.settings.open()
      return transact(client, (sql) => new PostgresBackend(this.settings, sql).locked(work))
    }
    await this.run((store) => ({
      text: 'select null from ambit.lock_store($1, $2)',
      values: [store, String(lockTimeout)],
    }))
    return work(this)
  }

  subjects(range: NameRange): Promise<SubjectInfo[]> {
    return this.run((store) => subjectsStatement(store, range))
  }

  records(range: NameRange): Promise<RecordRow[]> {
    return this.run((store) => recordsStatement(store, range))
  }

  types(): ReturnType<Backend['types']> {
    return this.run(typesStatement)
  }

  watch(wake: () => void): () => void {
    const { client, open, pollInterval } = this.settings
    let id: string | undefined
    let seen: number | undefined
    let isWatching = true
    const stopHearing = hearNotices(client, (store) => {
      if (store === undefined || id === undefined || store === id) wake()
    })
    // For the notice that got lost. It is one query, however many observers wait.
    const poll = async (): Promise<void> => {
      let last: number | undefined
      try {
        id = String(await open())
        last = (await this.find(NOTHING)).last
      } catch {
        // Observers are woken to meet the failure themselves.
      }
      if (last === undefined || last !== seen) wake()
      seen = last
      if (isWatching) timer = setTimeout(() => void poll(), pollInterval)
    }
    let timer = setTimeout(() => void poll(), pollInterval)
    return () => {
      isWatching = false
      clearTimeout(timer)
      stopHearing()
    }
  }

  close(): Promise<void> {
    return Promise.resolve()
  }

  /** PGlite has no autovacuum, and without statistics each page of a subtree reads all of it. */
  private async keepStatistics(before: number, after: number): Promise<void> {
    const { client } = this.settings
    const hasDoubled = after >= 512 && Math.floor(Math.log2(after)) > Math.floor(Math.log2(before))
    if (hasDoubled && !isPool(client))
      await (this.joined ?? client).query('analyze ambit.events').catch(ignore)
  }

  private async run<Value>(statementOf: (store: number) => Statement): Promise<Value> {
    const { client, open } = this.settings
    try {
      const { text, values } = statementOf(await open())
      return await queryJson<Value>(this.joined ?? client, text, values)
    } catch (error) {
      throw coded(error, client)
    }
  }
}
