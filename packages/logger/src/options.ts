import { AmbitError, type DomainInfo } from '@ambit/core'
import type { LogEntry } from './entry'

const KINDS = ['command', 'event', 'state', 'rollback', 'query', 'domain'] as const
const USUAL_KINDS: readonly LogKind[] = ['command', 'event', 'state', 'rollback']

/** What can be logged: three parts of a commit, rollbacks, evaluations of queries, and the lives of domains. */
export type LogKind = (typeof KINDS)[number]

/** Where a value that is about to be logged comes from. */
export interface Redaction {
  readonly kind: LogKind
  /** The name of the domain. For an error, that of the last command that had started, if any. */
  readonly domain: string
  /** The name of the command, event, state, query or domain. */
  readonly name: string
  readonly part: 'arg' | 'value' | 'key' | 'error'
}

/** What `logger` logs, and where to. */
export interface LoggerOptions {
  /** If left out: `command`, `event`, `state` and `rollback`. */
  readonly include?: readonly LogKind[]
  /** Kinds to take out of those. */
  readonly exclude?: readonly LogKind[]
  /** The names of the domains to log, or a test for them. */
  readonly domains?: readonly string[] | ((domain: DomainInfo) => boolean)
  /** Gives what to log in the place of a value. It must not change the value that it is given. */
  readonly redact?: (value: unknown, from: Redaction) => unknown
  /** Takes each entry, and its plain text, in the place of the console. */
  readonly sink?: (entry: LogEntry, text: string) => void
  /** `false` opens the groups in a browser's console. */
  readonly collapsed?: boolean
  /** Turns colours on or off, or gives CSS colours for a browser's console. */
  readonly colors?: boolean | { readonly [Kind in LogKind]?: string }
}

export function kindsOf({ include = USUAL_KINDS, exclude = [] }: LoggerOptions): ReadonlySet<LogKind> {
  return new Set(include.filter((kind) => !exclude.includes(kind)))
}

/** Checks what the types cannot, for callers in JavaScript. */
export function assertOptions(options: LoggerOptions): void {
  if (typeof options !== 'object' || options === null) throw invalid('needs an object of options, or none')
  if ('send' in options) throw invalid('was listed without being called. Write `plugins: [logger()]`')
  for (const option of ['include', 'exclude'] as const) {
    const kinds: unknown = options[option] ?? []
    if (!Array.isArray(kinds) || !kinds.every((kind: LogKind) => KINDS.includes(kind))) {
      throw invalid(`needs an array of these as \`${option}\`: ${KINDS.join(', ')}`)
    }
  }
  for (const option of ['redact', 'sink'] as const) {
    if (options[option] !== undefined && typeof options[option] !== 'function') {
      throw invalid(`needs a function as \`${option}\``)
    }
  }
  const domains: unknown = options.domains ?? []
  if (
    typeof domains !== 'function' &&
    !(Array.isArray(domains) && domains.every((name) => typeof name === 'string'))
  ) {
    throw invalid('needs an array of names, or a function, as `domains`')
  }
}

function invalid(remedy: string): AmbitError {
  return new AmbitError('invalid-options', `logger ${remedy}.`)
}
