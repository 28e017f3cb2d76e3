import { AmbitError } from '@ambit/core'
import type { RemeshDomainContext } from '../domain/context'
import type { RemeshCommand, RemeshEvent, RemeshQuery, RemeshState } from '../domain/handles'
import { assertFunction, type RemeshCommandContext, type Task } from '../handles/common'
import type { Args, DomainConceptName, Serializable } from '../vocabulary'

type Name<Kind extends string> = DomainConceptName<Kind>

export interface Members {
  named<Member extends string>(member: Member): { name: Name<`.${Member}`> }
  state<T>(member: Name<'State'>, initial: T): RemeshState<T>
  query<T extends Args<Serializable>, U>(
    member: Name<'Query'>,
    impl: (context: RemeshCommandContext, ...args: T) => U,
  ): RemeshQuery<T, U>
  command<T extends Args = []>(member: Name<'Command'>, impl: Task<T>): RemeshCommand<T>
  event<T = void>(member: Name<'Event'>): RemeshEvent<[T], T>
}

/** Checks a module's name and functions, and makes its handles, each named after the module. */
export function membersOf<Options extends { name: string }>(
  domain: RemeshDomainContext,
  kind: string,
  options: Options,
  functions: readonly (keyof Options & string)[],
): Members {
  if (typeof options?.name !== 'string')
    throw new AmbitError('invalid-options', `Each ${kind} needs a \`name\`, as a string.`)
  for (const option of functions) assertFunction(options[option], option, options.name)
  const named = (member: string): { name: never } => ({ name: `${options.name}.${member}` as never })
  return {
    named,
    state: (member, initial) => domain.state({ ...named(member), default: () => initial }),
    query: (member, impl) => domain.query({ ...named(member), impl }),
    command: (member, impl) => domain.command({ ...named(member), impl }),
    event: <T>(member: string) => domain.event<T>(named(member)),
  }
}
