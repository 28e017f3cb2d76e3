import { difference } from './difference'
import type {
  CommitEntry,
  LogEntry,
  LoggedChange,
  LoggedCommand,
  LoggedDomain,
  Named,
  RollbackEntry,
} from './entry'
import type { LogKind } from './options'
import { preview, printable } from './preview'

export type Tone = LogKind | 'plain' | 'strong' | 'muted'

export interface Line {
  /** Printed with a space between them. */
  readonly spans: readonly (readonly [tone: Tone, text: string])[]
  /** What a browser's console offers to unfold. */
  readonly detail?: unknown
}

export interface Block {
  readonly title: Line
  readonly lines: readonly Line[]
}

/** Of each kind, in one commit. Loading 100,000 rows must not flood the console. */
const MAX_LINES = 20

const callOf = (name: string, arg: unknown, room?: number): string =>
  printable(name) + (arg === undefined ? '' : `(${preview(arg, room)})`)
const domainText = ({ name, arg }: LoggedDomain): string => callOf(name, arg, 30)
const nameOf = ({ domain, name }: Named, arg?: unknown, room?: number): string =>
  `${domainText(domain)}.${callOf(name, arg, room)}`
const lineOf = (tone: Tone, label: string, text: string, detail?: unknown): Line => ({
  spans: [
    [tone, label.padEnd(7)],
    ['plain', text],
  ],
  detail,
})

/** What an entry reads like, wherever it is printed. */
export function layOut(entry: LogEntry): Block {
  const { title, lines } = bodyOf(entry)
  const date = new Date(entry.time)
  const time = `${date.toTimeString().slice(0, 8)}.${String(date.getMilliseconds()).padStart(3, '0')}`
  const store = entry.store === 'store' ? '' : ` ${printable(entry.store)}`
  return { title: { ...title, spans: [['muted', time + store], ...title.spans] }, lines }
}

function bodyOf(entry: LogEntry): Block {
  switch (entry.type) {
    case 'commit':
      return commitBlock(entry)
    case 'rollback':
      return rollbackBlock(entry)
    case 'query': {
      const text = `${nameOf(entry, entry.arg, 30)} ${entry.failed ? 'threw' : '='} ${preview(entry.value)}`
      return { title: lineOf('query', 'query', text, entry.value), lines: [] }
    }
    case 'domain':
      return { title: lineOf('domain', 'domain', `${domainText(entry.domain)} ${entry.stage}`), lines: [] }
  }
}

function commitBlock({ id, origin, commands, events, changes, cause, duration }: CommitEntry): Block {
  const subject = commands[0] ? nameOf(commands[0], commands[0].arg, 30) : nameOf((changes[0] ?? events[0])!)
  const causes = [
    cause.effect && `effect ${nameOf(cause.effect)}`,
    cause.commit !== undefined && `commit #${cause.commit}`,
  ].filter(Boolean)
  return {
    title: {
      spans: [
        ['muted', `#${id}`],
        ['strong', subject],
        ...(origin === 'local' ? [] : [['domain', `[${origin}]`] as const]),
        ['muted', `${duration.toFixed(duration < 10 ? 1 : 0)} ms`],
      ],
    },
    lines: [
      ...(causes.length > 0 ? [lineOf('muted', 'cause', causes.join(', after '))] : []),
      ...linesOf('command', commands, commandLine),
      ...linesOf('state', changes, changeLine),
      ...linesOf('event', events, (event) =>
        lineOf('event', 'event', nameOf(event, event.value), event.value),
      ),
    ],
  }
}

function rollbackBlock({ origin, commands, error }: RollbackEntry): Block {
  const message = error instanceof Error ? `${error.name}: ${error.message}` : preview(error)
  const { reason } = Object(error) as { reason?: unknown }
  const summary = typeof reason === 'string' ? reason : error instanceof Error ? error.message : message
  const clip = (text: string, room: number): string =>
    printable(text.slice(0, room)) + (text.length > room ? '…' : '')
  return {
    title: {
      spans: [
        ['rollback', 'rolled back'],
        ...(commands[0] ? [['strong', nameOf(commands[0], commands[0].arg, 30)] as const] : []),
        ...(origin === 'local' ? [] : [['domain', `[${origin}]`] as const]),
        ['rollback', clip(summary, 80)],
      ],
    },
    lines: [
      ...linesOf('command', commands, commandLine),
      lineOf('rollback', 'error', clip(message, 500), error),
    ],
  }
}

function linesOf<T>(kind: LogKind, items: readonly T[], toLine: (item: T) => Line): Line[] {
  const lines = items.slice(0, MAX_LINES).map(toLine)
  const rest = items.slice(MAX_LINES)
  return rest.length === 0 ? lines : [...lines, lineOf(kind, kind, `… and ${rest.length} more`, rest)]
}

function commandLine(command: LoggedCommand): Line {
  return lineOf('command', 'command', nameOf(command, command.arg), command.arg)
}

function changeLine(change: LoggedChange): Line {
  const { kind, row, before, after } = change
  const subject = nameOf(change) + (row ? `[${preview(row.key, 40)}]` : '')
  const line = (text: string, detail: unknown): Line => lineOf('state', 'state', `${subject} ${text}`, detail)
  if (kind === 'added') return line(`added${row ? ` at ${row.to}` : ''}: ${preview(after)}`, after)
  if (kind === 'removed') return line(`removed${row ? ` from ${row.from}` : ''}: ${preview(before)}`, before)
  const detail = [before, after].some((value) => typeof value === 'object' && value)
    ? { before, after }
    : undefined
  if (kind === 'updated') return line(difference(before, after), detail)
  const edit = Object.is(before, after) ? '' : `, ${difference(before, after)}`
  return line(`moved from ${row?.from} to ${row?.to}${edit}`, detail)
}
