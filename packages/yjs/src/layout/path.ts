import type { RowKey } from '@ambit/core'

/** How deep a value may nest. It bounds the recursion that a peer can cause, and ends a value that contains itself. */
export const MAX_DEPTH = 100

/** Half of a surrogate pair, which the UTF-8 of an update cannot carry. */
export const LONE_SURROGATE = /\p{Surrogate}/u

export function pathTo(parent: string, name: string): string {
  const escape = (unit: string): string => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  return `${parent}/${name.replace(/[%/]|\p{Surrogate}/gu, escape)}`
}

/** The names on a path, or `undefined` if `pathTo` would not have written it. */
export function namesOn(path: string): string[] | undefined {
  const unescape = (_: string, code: string): string => String.fromCharCode(Number.parseInt(code, 16))
  const names = path
    .split('/')
    .slice(1)
    .map((segment) => segment.replace(/%([\da-f]{4})/g, unescape))
  const isSound = names.length > 0 && names.length <= MAX_DEPTH + 2 && names.reduce(pathTo, '') === path
  return isSound ? names : undefined
}

/** A row's name on a path. It keeps `1` apart from `'1'`. */
export function rowName(key: RowKey): string {
  return typeof key === 'number' || key.startsWith('#') ? `#${key}` : key
}

export function rowKey(name: string): RowKey | undefined {
  if (!name.startsWith('#')) return name
  if (name.startsWith('##')) return name.slice(1)
  const key = Number(name.slice(1))
  return !Number.isNaN(key) && rowName(key) === name ? key : undefined
}
