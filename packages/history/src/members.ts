import {
  type Action,
  AmbitError,
  type Command,
  type DomainContext,
  type DomainEvent,
  type Query,
  type ReadContext,
  type State,
} from '@ambit/core'

type Args = [arg?: unknown]

export interface Members {
  readonly name: string
  /** The domain and the module, for messages. */
  readonly label: string
  /** Bookkeeping, which snapshots and tools do not see. */
  state<T>(member: string, initial: T): State<T>
  query<T>(member: string, impl: (context: ReadContext) => T): Query<[], T>
  command<A extends Args>(member: string, impl: (context: ReadContext, ...args: A) => Action): Command<A>
  event<T>(member: string): DomainEvent<[value: T], T>
  /** An action that is worked out when its turn comes, and so reads the writes before it. */
  readonly later: (action: (context: ReadContext) => Action) => Action
  /** Checks what the types cannot, for callers in JavaScript. */
  need(holds: boolean, what: string): void
}

/** Makes a module's handles, each named after the module. */
export function membersOf(domain: DomainContext, kind: string, name: string, inspectable?: boolean): Members {
  if (typeof (domain as Partial<DomainContext> | undefined)?.getExtern !== 'function') {
    throw new AmbitError(
      'invalid-handle',
      `Expected a domain's context in ${kind}. Pass the first argument of the \`impl\` of defineDomain.`,
    )
  }
  if (typeof name !== 'string' || name === '') {
    throw new AmbitError(
      'invalid-options',
      `Each ${kind} of ${domain.info.name} needs a \`name\`, as a string.`,
    )
  }
  const label = `${domain.info.name}.${name}`
  const named = (member: string): { name: string; inspectable?: boolean } => ({
    name: `${name}.${member}`,
    inspectable,
  })
  return {
    name,
    label,
    state: (member, initial) =>
      domain.state({ ...named(member), default: () => initial, transient: true, inspectable: false }),
    query: (member, impl) => domain.query({ ...named(member), impl }),
    command: (member, impl) => domain.command({ ...named(member), impl }),
    event: (member) => domain.event(named(member)),
    later: domain.command({
      ...named('ContinueCommand'),
      inspectable: false,
      impl: (context, action: (context: ReadContext) => Action) => action(context),
    }),
    need(holds, what) {
      if (!holds) throw new AmbitError('invalid-options', `${label} needs ${what}.`)
    },
  }
}

/** A whole number from 1 up, or `Infinity`. */
export function isLimit(value: number): boolean {
  return value === Infinity || (Number.isInteger(value) && value > 0)
}

export function isDuration(value: unknown): boolean {
  return typeof value === 'number' && value >= 0
}
