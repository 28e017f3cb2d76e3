import { randomBytes } from 'node:crypto'
import { AmbitError } from '@ambit/events/backend'
import type { Token } from '../http/access'
import { createEventServer } from '../http/server'
import { postgresStores } from '../http/stores'
import { reporterOf } from '../report'
import { atMost } from '../waiting'
import { configOf } from './config'
import { openPGlite, openPostgres } from './database'
import { flagsOf, HELP, portOf, tokenOf } from './flags'
import { startKafka } from './kafka'

/** npm passes on the Ctrl-C that the terminal has already sent, so a signal can come twice. */
const ECHO_TIME = 1000
/** How long the work under way may take at the end. */
const GRACE_TIME = 10_000

/** Resolves at the first signal to stop. A later one ends the process at once. */
function signalled(): Promise<void> {
  let firstAt: number | undefined
  return new Promise((resolve) => {
    const hear = (): void => {
      firstAt ??= performance.now()
      if (performance.now() - firstAt > ECHO_TIME) process.exit(1)
      resolve()
    }
    process.on('SIGINT', hear).on('SIGTERM', hear)
  })
}

/** The `ambit-server` command. It resolves when the server has shut down. */
export async function run(args: string[], env: NodeJS.ProcessEnv): Promise<void> {
  const flags = flagsOf(args)
  if (flags.help) return console.log(HELP)
  const port = portOf(flags.port ?? (env.PORT || undefined))
  const chosen = tokenOf(env.AMBIT_TOKEN)
  if (env.DATABASE_URL && flags.data !== undefined)
    throw new AmbitError(
      'invalid-options',
      'Both DATABASE_URL and --data say where to keep the events. Give one.',
    )
  const { store, kafka, ...config } = await configOf(flags.config)

  const makesToken = chosen === undefined && config.tokens === undefined && config.authenticate === undefined
  const token = makesToken ? randomBytes(24).toString('hex') : chosen
  const tokens: Token[] = [...(config.tokens ?? []), ...(token ? [{ token, access: 'admin' } as const] : [])]

  const report = reporterOf(config.onError)
  const stopping = signalled()
  const database = await (env.DATABASE_URL
    ? openPostgres(env.DATABASE_URL)
    : openPGlite(flags.data ?? 'ambit-data'))
  /** They end side by side, so that a broker which is down does not keep the server taking requests. */
  const ends: (() => Promise<void>)[] = []

  async function serve(): Promise<void> {
    const stores = postgresStores(database.client, store)
    const server = createEventServer({
      ...config,
      stores,
      tokens,
      cors: [...(config.cors ?? []), ...(flags.cors ?? [])],
      webhooks: {
        ...config.webhooks,
        allow: [config.webhooks?.allow ?? [], flags['allow-webhook'] ?? []].flat(),
      },
    })
    ends.push(() => server.close({ timeout: GRACE_TIME }))
    await server.store()
    const bridge = await startKafka(stores, flags, kafka, report)
    ends.push(() => atMost(GRACE_TIME, bridge.close()))
    const url = await server.listen({ port, host: flags.host })
    const lines = [`Listening on ${url}`, `Storage: ${database.label}`]
    if (makesToken)
      lines.push(
        `Token: ${token}`,
        'It may do everything, and lasts until this server stops. Set AMBIT_TOKEN to choose one.',
      )
    console.log(lines.join('\n'))
  }

  try {
    // A signal also ends a start that is still waiting for the database or a broker.
    await Promise.race([serve().then(() => stopping), stopping])
  } finally {
    await Promise.all(ends.map((end) => end().catch(report)))
    await database.close()
  }
}
