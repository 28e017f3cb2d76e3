import type { Change, Commit, DomainInfo } from '@ambit/core'
import { fieldOf, GETTER, isObject, isPlain, partsOf, typeOf } from './parts'

export function shorten(text: string, width: number): string {
  return text.length > width ? `${text.slice(0, Math.max(width - 1, 1))}…` : text
}

export function count(number: number, noun: string, plural = `${noun}s`): string {
  return `${number.toLocaleString('en')} ${number === 1 ? noun : plural}`
}

/** Any value as one line of about `width` characters. Strings are quoted, so that they cannot pass for more. */
export function preview(value: unknown, width = 60, depth = 0): string {
  const parts = partsOf(value)
  if (parts === undefined) return previewWhole(value, width)

  const { kind, type, size } = parts
  const shown: string[] = []
  let room = width - (type?.length ?? 0)
  for (const [key, part] of depth < 2 ? parts.first(10) : []) {
    if (room < 8) break
    const label = kind === 'list' ? '' : kind === 'map' ? `${preview(key, 20, 2)} => ` : `${fieldName(key)}: `
    const text = label + preview(part, Math.max(room - label.length, 12), depth + 1)
    shown.push(text)
    room -= text.length + 2
  }
  const isCut = shown.length < size
  const name = kind === 'record' || (!type && !isCut) ? type : `${type ?? ''}(${size.toLocaleString('en')})`
  const inside = [...shown, ...(isCut ? ['…'] : [])].join(', ')
  return `${name ? `${name} ` : ''}${kind === 'list' ? `[${inside}]` : `{${inside && ` ${inside} `}}`}`
}

function previewWhole(value: unknown, width: number): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value, width))
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return `function ${value.name}`.trim()
  if (value === GETTER) return '(getter)'
  if (value instanceof Date) return `Date ${value.toJSON() ?? 'invalid'}`
  if (value instanceof Error) return `${typeOf(value)} ${previewWhole(String(value.message), width)}`
  return Object.is(value, -0) ? '-0' : shorten(String(value), width)
}

export function fieldName(key: unknown): string {
  return typeof key === 'string' && /^[\w$]{1,40}$/.test(key) ? key : preview(key, 40)
}

/** As in `RowQuery(7)`. */
export function withArg({ name, arg }: { name: string; arg?: unknown }, width = 30): string {
  return arg === undefined ? name : `${name}(${preview(arg, width)})`
}

/** As in `TableDomain.RowQuery(7)`. */
export function fullName(named: { domain: DomainInfo; name: string; arg?: unknown }): string {
  return `${withArg(named.domain)}.${withArg(named)}`
}

/** The name that a query shares with its like in the other groups of a collection, of which there may be any number. */
export function familyOf(name: string): string {
  return name.replace(/\.group\(.*\)/s, '.group(…)')
}

/** What a commit is called after: its first command, or else its first event or change. */
export function headOf({ commands, events, changes }: Commit): Commit['commands'][number] | undefined {
  const [event, change] = [events[0], changes[0]]
  return (
    commands[0] ??
    (event && { domain: event.domain, name: event.name, arg: undefined }) ??
    (change && { domain: change.domain, name: change.state, arg: undefined })
  )
}

/** The fields in which two plain objects differ. Gives nothing for other values. */
export function changedFields({ before, after }: Pick<Change, 'before' | 'after'>): string[] | undefined {
  if (!isObject(before) || !isObject(after) || !isPlain(before) || !isPlain(after)) return undefined
  return [...new Set([...Object.keys(before), ...Object.keys(after)])].filter(
    (key) =>
      Object.hasOwn(before, key) !== Object.hasOwn(after, key) ||
      !Object.is(fieldOf(before, key), fieldOf(after, key)),
  )
}
