import type { Action, Args } from '../domain/action'
import type { Command } from '../domain/command'
import type { DomainContext } from '../domain/context'
import type { DomainEvent } from '../domain/event'
import { assertNamed, type HandleOptions } from '../domain/options'
import type { Query } from '../domain/query'
import type { ReadContext } from '../domain/read'
import { instanceBehind } from '../store/context'

interface Members {
  label(): string
  /** The options that every handle of the module starts from. */
  named(member: string): HandleOptions
  query<A extends Args, T>(member: string, impl: (context: ReadContext, ...args: A) => T): Query<A, T>
  command<A extends Args>(member: string, impl: (context: ReadContext, ...args: A) => Action): Command<A>
  event<T = void>(member: string): DomainEvent<[value: T], T>
}

/** Makes a module's handles, each named after the module. */
export function membersOf(domain: DomainContext, kind: string, options: HandleOptions): Members {
  const { info } = instanceBehind(domain, kind)
  assertNamed(options, kind, info.name)
  const named = (member: string): HandleOptions => ({
    name: `${options.name}.${member}`,
    inspectable: options.inspectable,
  })
  return {
    label: () => `${info.name}.${options.name}`,
    named,
    query: (member, impl) => domain.query({ ...named(member), impl }),
    command: (member, impl) => domain.command({ ...named(member), impl }),
    event: (member) => domain.event(named(member)),
  }
}
