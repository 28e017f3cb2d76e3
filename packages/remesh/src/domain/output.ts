import type { Action, QueryRef, SubscribeOnlyEvent } from '@ambit/core'
import type { RemeshCommand, RemeshEvent, RemeshQuery } from './handles'
import type { RemeshSubscribeOnlyEvent, ToRemeshSubscribeOnlyEvent } from '../handles/event'
import type { Any, DomainConceptName } from '../vocabulary'

/** The events that a domain exposes. */
export type RemeshEvents = {
  [key: string]: RemeshEvent<Any, Any> | RemeshSubscribeOnlyEvent<Any, Any> | SubscribeOnlyEvent<Any>
}
/** The queries that a domain exposes. */
export type RemeshQueries = { [key: string]: RemeshQuery<Any, Any> | ((...args: never) => QueryRef) }
/** The commands that a domain exposes. */
export type RemeshCommands = { [key: string]: RemeshCommand<Any> | ((...args: never) => Action) }

/** All that a domain can expose. */
export type RemeshDomainOutput = { event: RemeshEvents; query: RemeshQueries; command: RemeshCommands }

/** What a domain's `impl` returns. */
export type RemeshDomainDefinition = Partial<RemeshDomainOutput>

/** Each event of a domain in its subscribe-only form. */
export type ToRemeshSubscribeOnlyEventMap<T extends RemeshEvents> = {
  [Key in keyof T]: ToRemeshSubscribeOnlyEvent<T[Key]>
}

type IfNamed<Key, Kind extends string, Member> =
  Key extends DomainConceptName<Kind> ? Member : `${Key & string} is not a valid ${Lowercase<Kind>} name`

/** A domain as its users see it. */
export type VerifiedRemeshDomainDefinition<T extends RemeshDomainDefinition> = Pick<
  {
    event: { [Key in keyof T['event']]: IfNamed<Key, 'Event', ToRemeshSubscribeOnlyEvent<T['event'][Key]>> }
    query: { [Key in keyof T['query']]: IfNamed<Key, 'Query', T['query'][Key]> }
    command: { [Key in keyof T['command']]: IfNamed<Key, 'Command', T['command'][Key]> }
  },
  keyof RemeshDomainOutput & keyof T
>

/** Keeps the three sections, and passes each member through `map`. */
export function mapOutput(
  output: RemeshDomainDefinition,
  map: (member: unknown, section: string) => unknown,
): object {
  const sections = (['event', 'query', 'command'] as const).flatMap((section) => {
    const members = Object.entries(output[section] ?? {}).map(([key, member]) => [key, map(member, section)])
    return output[section] ? [[section, Object.fromEntries(members)]] : []
  })
  return Object.fromEntries(sections) as object
}

/** Keeps `query`, `command` and `event`, and makes the events subscribe-only. */
export function toValidRemeshDomainDefinition<T extends RemeshDomainDefinition>(
  definition: T,
): VerifiedRemeshDomainDefinition<T> {
  return mapOutput(
    definition,
    (member) => (member as Partial<RemeshEvent<Any, Any>> | undefined)?.toSubscribeOnlyEvent?.() ?? member,
  ) as VerifiedRemeshDomainDefinition<T>
}

/** What a module returns: its queries and commands, and its events in their subscribe-only form. */
export function RemeshModule<T extends RemeshDomainDefinition>(module: T): VerifiedRemeshDomainDefinition<T> {
  return toValidRemeshDomainDefinition(module)
}
