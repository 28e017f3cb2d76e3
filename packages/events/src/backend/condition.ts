import { AmbitError } from '@ambit/core'
import type { Json } from '../store/event'
import { LIMITS } from '../store/limits'
import type { Condition, Field } from '../store/query'
import { checkAtMost, checkFields, checkList, isPlainObject, show } from './checks'
import { canonical } from './json'
import { compareText } from './order'

const CODE = 'invalid-query'

export type Getter = (row: unknown) => Json

function pathOf(field: Field): readonly string[] {
  const path: unknown = typeof field === 'string' ? field.split('.') : field
  if (Array.isArray(path) && path.length > 0 && path.every((name) => typeof name === 'string')) return path
  throw new AmbitError(
    CODE,
    `A field must be a path such as "data.price", or an array of names, but is ${show(field)}.`,
  )
}

/** Reads a field of a row whose own fields are `names`. */
export function getterOf(field: Field, names: readonly string[]): Getter {
  const path = pathOf(field)
  if (!names.includes(path[0] as string)) {
    throw new AmbitError(
      CODE,
      `There is no field ${show(path[0])}. Start with one of ${names.map(show).join(', ')}.`,
    )
  }
  return (row) => {
    let value = row
    for (const name of path) {
      // Neither what is inherited nor an array's length is part of the JSON.
      if (typeof value !== 'object' || value === null) return null
      if (!Object.prototype.propertyIsEnumerable.call(value, name)) return null
      value = (value as Record<string, unknown>)[name]
    }
    return value as Json
  }
}

const rankOf = (value: Json): number =>
  value === null ? 0 : ['boolean', 'number', 'string', 'object'].indexOf(typeof value) + 1

/** Null, then booleans, numbers, strings by code points, and last arrays and objects by their JSON. */
export function compareValues(a: Json, b: Json): number {
  const byRank = rankOf(a) - rankOf(b)
  if (byRank !== 0) return byRank
  if (typeof a === 'string') return compareText(a, b as string)
  return typeof a === 'object' ? compareText(canonical(a), canonical(b)) : Number(a) - Number(b)
}

function equalTo(wanted: Json): (value: Json) => boolean {
  if (typeof wanted !== 'object' || wanted === null) return (value) => value === wanted
  const text = canonical(wanted)
  return (value) => typeof value === 'object' && canonical(value) === text
}

const ORDERS = {
  '<': (order: number) => order < 0,
  '<=': (order: number) => order <= 0,
  '>': (order: number) => order > 0,
  '>=': (order: number) => order >= 0,
}

function testOf({ op, value: wanted }: Extract<Condition, { op: string }>): (value: Json) => boolean {
  const need = (holds: boolean, what: string): void => {
    if (!holds)
      throw new AmbitError(CODE, `The value for ${show(op)} must be ${what}, but is ${show(wanted)}.`)
  }
  need(wanted !== undefined, 'given')
  switch (op) {
    case '=':
      return equalTo(wanted)
    case '!=': {
      const equals = equalTo(wanted)
      return (value) => !equals(value)
    }
    case '<':
    case '<=':
    case '>':
    case '>=':
      need(typeof wanted === 'number' || typeof wanted === 'string', 'a number or a string')
      return (value) => typeof value === typeof wanted && ORDERS[op](compareValues(value, wanted))
    case 'in': {
      const texts = new Set(checkList(wanted, 'The value for "in"', CODE, LIMITS.batchSize).map(canonical))
      return (value) => texts.has(canonical(value))
    }
    case 'startsWith':
      need(typeof wanted === 'string', 'a string')
      return (value) => typeof value === 'string' && value.startsWith(wanted)
    case 'contains': {
      const equals = equalTo(wanted)
      return (value) =>
        typeof value === 'string'
          ? typeof wanted === 'string' && value.includes(wanted)
          : Array.isArray(value) && value.some(equals)
    }
    default:
      throw new AmbitError(
        CODE,
        `There is no op ${show(op)}. Use =, !=, <, <=, >, >=, in, startsWith or contains.`,
      )
  }
}

/** Checks a condition, and makes it a test of rows whose own fields are `names`. */
export function matcherOf(root: Condition | undefined, names: readonly string[]): (row: unknown) => boolean {
  let terms = 0
  const compile = (condition: Condition): ((row: unknown) => boolean) => {
    checkAtMost(++terms, LIMITS.queryTerms, 'A query', 'conditions or more')
    const joint = isPlainObject(condition)
      ? ['and', 'or', 'not'].find((name) => name in condition)
      : undefined
    checkFields(condition, joint === undefined ? ['field', 'op', 'value'] : [joint], 'A condition', CODE)
    if ('not' in condition) {
      const inner = compile(condition.not)
      return (row) => !inner(row)
    }
    if ('and' in condition) {
      const all = checkList(condition.and, 'and', CODE, LIMITS.queryTerms).map(compile)
      return (row) => all.every((holds) => holds(row))
    }
    if ('or' in condition) {
      const any = checkList(condition.or, 'or', CODE, LIMITS.queryTerms).map(compile)
      return (row) => any.some((holds) => holds(row))
    }
    const get = getterOf(condition.field, names)
    const test = testOf(condition)
    return (row) => test(get(row))
  }
  return root === undefined ? () => true : compile(root)
}

/** Texts that the JSON of an event's data must hold for a checked condition to be true. */
export function mentionsOf(condition: Condition | undefined): string[] {
  if (condition === undefined) return []
  if ('and' in condition) return condition.and.flatMap(mentionsOf)
  if (!('op' in condition) || condition.op !== '=' || pathOf(condition.field)[0] !== 'data') return []
  return typeof condition.value === 'object' ? [] : [JSON.stringify(condition.value)]
}
