import { invalidArgument } from '../error'
import { ok, refuse, type Result } from '../result'
import { named, type ValueClass, type ValueObject, valueObject } from '../value/value-object'
import { fromText } from './input/text'

export interface Status<Name extends string, State extends string> extends ValueObject<Name, State, State> {
  /** The states that this one may become. */
  readonly next: readonly State[]
  readonly isFinal: boolean
  canBecome(state: State): boolean
  become(state: State): Result<this>
}

/**
 * Makes the class of a status, from the states that each state may become.
 *
 * @example
 * class OrderStatus extends statusMachine('OrderStatus', { draft: ['placed'], placed: ['shipped'], shipped: [] }) {}
 */
export function statusMachine<const Name extends string, State extends string>(
  name: Name,
  transitions: Readonly<Record<State, readonly NoInfer<State>[]>>,
): ValueClass<Status<Name, State>, State> {
  const targets = new Map<string, readonly string[]>()
  for (const [state, next] of Object.entries(transitions ?? {})) {
    if (!Array.isArray(next) || !next.every((target: string) => Object.hasOwn(transitions, target)))
      throw invalidArgument(`The transitions of ${name}.${state}`, 'be a list of its states')
    targets.set(state, Object.freeze([...(next as string[])]))
  }
  const bySpelling = new Map(Array.from(targets.keys(), (state) => [spellingOf(state), state]))
  if (targets.size === 0 || bySpelling.size < targets.size || bySpelling.has(''))
    throw invalidArgument(name, 'have states, whose names differ by more than letter case and separators')

  const longest = Math.max(...Array.from(targets.keys(), (state) => state.length))
  const read = fromText(longest, (text) => {
    const state = bySpelling.get(spellingOf(text))
    return state ? ok(state) : refuse('unknown-status', `Expected one of ${[...targets.keys()].join(', ')}.`)
  })

  class Machine extends valueObject<string, typeof read>(name, read) {
    get next(): readonly string[] {
      return targets.get(this.value)!
    }

    get isFinal(): boolean {
      return this.next.length === 0
    }

    canBecome(state: string): boolean {
      return this.next.includes(state)
    }

    become(state: string): Result<Machine> {
      const made = (this.constructor as typeof Machine).create(state)
      if (!made.ok || this.canBecome(made.value.value)) return made
      return refuse('invalid-transition', `This cannot go from ${this.value} to ${made.value.value}.`)
    }
  }
  return named(Machine, name)
}

function spellingOf(state: string): string {
  return state.toLowerCase().replace(/[\s_-]/g, '')
}
