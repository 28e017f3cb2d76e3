import { parseArgs } from 'node:util'
import { AmbitError } from '@ambit/events/backend'
import { quote } from '../checks'
import { PORT } from '../http/listen'

export const HELP = `Serves Ambit's event stores over HTTP.

Usage: ambit-server [options]

  --port <number>         By default PORT, or 4720. With 0, any free port.
  --host <address>        By default 127.0.0.1, which other machines cannot reach.
  --data <folder>         Where PGlite keeps the events. By default ./ambit-data.
  --config <file>         JSON, or a module whose default export has tokens, hooks and limits.
  --cors <origin>         Lets the pages of an origin call the server. May be repeated.
  --allow-webhook <url>   Lets subscriptions deliver to an address and below it. May be repeated.
  --kafka <host:port>     A Kafka broker. May be repeated.
  --kafka-relay <topic>   Sends the default store's events to a topic.
  --kafka-source <topic>  Appends a topic's messages to the default store.
  -h, --help

Environment:

  DATABASE_URL            A PostgreSQL database, in place of PGlite.
  AMBIT_TOKEN             A token that may do everything. With no token given, one is made and printed.`

const OPTIONS = {
  port: { type: 'string' },
  host: { type: 'string' },
  data: { type: 'string' },
  config: { type: 'string' },
  cors: { type: 'string', multiple: true },
  'allow-webhook': { type: 'string', multiple: true },
  kafka: { type: 'string', multiple: true },
  'kafka-relay': { type: 'string' },
  'kafka-source': { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const

export type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values']

export function flagsOf(args: string[]): Flags {
  try {
    return parseArgs({ args, options: OPTIONS }).values
  } catch (cause) {
    throw new AmbitError('invalid-options', `${(cause as Error).message}. See ambit-server --help.`, {
      cause,
    })
  }
}

export function portOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined
  if (/^\d+$/.test(text) && PORT[1](Number(text))) return Number(text)
  throw new AmbitError('invalid-options', `The port must be ${PORT[0]}, but is ${quote(text)}.`)
}
