import { AmbitError } from '@ambit/core'
import { serialize } from '@ambit/core/serialize'
import { canonical } from '../backend/json'
import type { CommandsOf, StateOf } from '../sourcing/aggregate/define'
import { modelOf } from '../sourcing/aggregate/model'
import { type AnyAggregate, type ArgOf, draftOf, type NewEvent, run } from '../sourcing/aggregate/root'
import { checkOptions, codeOf, invalidOptions, isObject, type Rule, TEXT } from '../sourcing/options'

type EventOf<A extends AnyAggregate> = NewEvent<InstanceType<A>['~types']['events']>

/** What is left out is not checked, except that a refusal must be expected. */
export interface AggregateExpectation<A extends AnyAggregate> {
  /** All that the command leads to, in order. */
  readonly events?: readonly EventOf<A>[]
  readonly state?: StateOf<A>
  /** The reason, a pattern for it, or `true` for any. A schema's refusal counts too. */
  readonly refused?: string | RegExp | true
}

export interface Given<A extends AnyAggregate> {
  when<Name extends keyof CommandsOf<A> & string>(
    name: Name,
    ...arg: ArgOf<CommandsOf<A>[Name]>
  ): {
    /** Runs the command, and throws if the outcome differs. A method named `then` would make this a promise. */
    expect(expectation: AggregateExpectation<A>): void
  }
}

const REASON: Rule = [
  'a reason, a pattern or true',
  (value) => value === true || value instanceof RegExp || TEXT[1](value),
]
const RULES = {
  events: ['an array', Array.isArray],
  state: ['anything', () => true],
  refused: REASON,
} as const

/**
 * Tests an aggregate as given, when, then, with no store and any test runner. The state is frozen as it goes, so a
 * function that changes it in place fails.
 *
 * @example
 * given(Account, [{ type: 'account.credited', data: { cents: 500 } }])
 *   .when('debit', 900)
 *   .expect({ refused: 'Not enough money.' })
 */
export function given<A extends AnyAggregate>(
  aggregate: A,
  events: readonly EventOf<A>[] = [],
  options: { readonly id?: string; readonly actor?: string } = {},
): Given<A> {
  const model = modelOf('given', aggregate)
  checkOptions('given', { ...options, events }, { events: RULES.events }, { id: TEXT, actor: TEXT })

  function play(name: string, arg: unknown, expectation: AggregateExpectation<A>): void {
    checkOptions('expect', expectation, {}, RULES)
    const { events: expected, state, refused } = expectation
    if (expected === undefined && state === undefined && refused === undefined)
      throw invalidOptions('expect', 'needs `events`, `state` or `refused`')

    const root = new aggregate(options.id ?? 'test')
    const draft = draftOf(root)
    for (const { type, data } of events as readonly { type: string; data?: unknown }[]) {
      freeze(draft.state)
      draft.record(type, data)
    }
    draft.moveTo({ state: freeze(draft.state), version: draft.unsaved.splice(0).length })
    draft.stamp = { actor: options.actor }

    let reason: string | undefined
    try {
      run(root, name, arg)
    } catch (error) {
      if (refused === undefined || !['command-refused', 'schema-refused'].includes(codeOf(error) as string))
        throw error
      reason = (error as AmbitError).reason ?? ''
    }
    if (refused !== undefined && !fits(reason, refused)) throw mismatch('The refusal', reason, refused)

    const plain = ({ type, data = null }: { type: string; data?: unknown }): object => ({ type, data })
    const [actual, wanted] = [
      draft.unsaved.map(plain),
      (expected as { type: string }[] | undefined)?.map(plain),
    ]
    if (wanted && canonical(actual) !== canonical(wanted)) throw mismatch('The events', actual, wanted)
    const textOf = (value: unknown): string => serialize(sorted(value), { types: model.types })
    if (state !== undefined && textOf(draft.state) !== textOf(state))
      throw mismatch('The state', draft.state, state)
  }

  return { when: (name, ...[arg]) => ({ expect: (expectation) => play(name, arg, expectation) }) }
}

const isPlain = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null)

function freeze(value: unknown): unknown {
  if ((isPlain(value) || Array.isArray(value)) && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(freeze)
  return value
}

/** A copy in which neither the order of keys nor the sharing of parts shows. */
function sorted(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(sorted)
  if (value instanceof Date) return new Date(value)
  if (value instanceof Set) return new Set(Array.from(value, sorted))
  if (value instanceof Map) return new Map(Array.from(value, sorted) as [unknown, unknown][])
  if (!isPlain(value)) return value
  return Object.fromEntries(
    Object.keys(value)
      .sort()
      .map((key) => [key, sorted(value[key])]),
  )
}

function fits(reason: string | undefined, expected: string | RegExp | true): boolean {
  if (reason === undefined) return false
  return (
    expected === true || (typeof expected === 'string' ? reason === expected : reason.search(expected) >= 0)
  )
}

function mismatch(what: string, actual: unknown, expected: unknown): AmbitError {
  const describe = (value: unknown): string =>
    JSON.stringify(value, (_, part: unknown) => {
      if (part instanceof Map || part instanceof Set) return [...part] as unknown[]
      return typeof part === 'bigint' || part instanceof RegExp ? String(part) : part
    }) ?? 'none'
  const error = new AmbitError(
    'expectation-failed',
    `${what} should be ${describe(expected)}, but got ${describe(actual)}.`,
  )
  // Test runners draw a diff from these two fields.
  return Object.assign(error, { actual, expected })
}
