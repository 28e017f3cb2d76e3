import { parseArgs } from 'node:util'
import { AmbitError } from '@ambit/events/backend'
import { quote, type Rule, TEXT } from '../checks'
import { SECRET } from '../http/access'
import { PORT } from '../http/listen'
import { ORIGIN } from '../http/server'
import { TOPIC } from '../kafka/client'
import { ALLOWED } from '../webhooks/targets'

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

const BROKER: Rule = [
  'one host and its port, such as "kafka:9092"',
  (value) => PORT[1](Number(/^[^\s,/:]+:(\d+)$/.exec(value as string)?.[1])),
]

/** The server checks most of these too, but would name its own options and not the flags. */
const RULES: Readonly<Record<string, Rule>> = {
  host: TEXT,
  data: TEXT,
  config: TEXT,
  cors: ORIGIN,
  'allow-webhook': ALLOWED,
  kafka: BROKER,
  'kafka-relay': TOPIC,
  'kafka-source': TOPIC,
}

function parse(args: string[]): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; tokens: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, tokens: true })
  } catch (cause) {
    throw new AmbitError('invalid-options', `${(cause as Error).message}. See ambit-server --help.`, {
      cause,
    })
  }
}

/** No value is shown, as an address may hold a password. */
export function flagsOf(args: string[]): Flags {
  const { values, tokens } = parse(args)
  const seen = new Set<string>()
  for (const token of tokens) {
    if (token.kind !== 'option' || token.value === undefined) continue
    const { name, value } = token
    // The last would win, and a topic or a config's restrictions be dropped without a word.
    if (seen.has(name) && !('multiple' in OPTIONS[name]))
      throw new AmbitError('invalid-options', `--${name} is given twice, and takes one value.`)
    seen.add(name)
    const rule = RULES[name]
    if (rule && !rule[1](value)) throw new AmbitError('invalid-options', `--${name} must be ${rule[0]}.`)
  }
  return values
}

export function tokenOf(text: string | undefined): string | undefined {
  if (!text || SECRET[1](text)) return text || undefined
  throw new AmbitError('invalid-options', `AMBIT_TOKEN must be ${SECRET[0]} or line break.`)
}

export function portOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined
  if (/^\d+$/.test(text) && PORT[1](Number(text))) return Number(text)
  throw new AmbitError('invalid-options', `The port must be ${PORT[0]}, but is ${quote(text)}.`)
}
