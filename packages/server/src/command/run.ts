import { randomBytes } from 'node:crypto'
import { AmbitError } from '@ambit/events/backend'
import type { Token } from '../http/access'
import { createEventServer } from '../http/server'
import { postgresStores } from '../http/stores'
import { configOf } from './config'
import { openPGlite, openPostgres } from './database'
import { flagsOf, HELP, portOf } from './flags'
import { startKafka } from './kafka'

/** npm passes on the Ctrl-C that the terminal has already sent, so a signal can come twice. */
const ECHO_TIME = 1000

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
  if (env.DATABASE_URL && flags.data !== undefined)
    throw new AmbitError(
      'invalid-options',
      'Both DATABASE_URL and --data say where to keep the events. Give one.',
    )
  const { store, kafka, ...config } = await configOf(flags.config)

  const makesToken = !env.AMBIT_TOKEN && config.tokens === undefined && config.authenticate === undefined
  const token = makesToken ? randomBytes(24).toString('hex') : env.AMBIT_TOKEN
  const tokens: Token[] = [...(config.tokens ?? []), ...(token ? [{ token, access: 'admin' } as const] : [])]

  const stopping = signalled()
  /** What was started, to be ended in the reverse order. */
  const started: { close(): Promise<void> }[] = []
  try {
    const database = await (env.DATABASE_URL
      ? openPostgres(env.DATABASE_URL)
      : openPGlite(flags.data ?? 'ambit-data'))
    started.push(database)
    const server = createEventServer({
      ...config,
      stores: postgresStores(database.client, store),
      tokens,
      cors: [...(config.cors ?? []), ...(flags.cors ?? [])],
      webhooks: {
        ...config.webhooks,
        allow: [config.webhooks?.allow ?? [], flags['allow-webhook'] ?? []].flat(),
      },
    })
    started.push(server)
    const events = await server.store()
    started.push(await startKafka(events, flags, kafka, config.onError))
    const url = await server.listen({ port, host: flags.host })
    const lines = [`Listening on ${url}`, `Storage: ${database.label}`]
    if (makesToken)
      lines.push(
        `Token: ${token}`,
        'It may do everything, and lasts until this server stops. Set AMBIT_TOKEN to choose one.',
      )
    console.log(lines.join('\n'))
    await stopping
  } finally {
    for (const part of started.reverse()) await part.close()
  }
}
