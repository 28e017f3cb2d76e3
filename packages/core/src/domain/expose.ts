import { AmbitError, prose, show } from '../errors'
import type { Action } from './action'
import { isObject } from './content'
import { type EventHandle, subscribeOnly, type SubscribeOnlyEvent } from './event'
import { handleOf } from './handle'
import type { QueryRef } from './query'
import { isUnwantedPromise } from './schema'

interface Members {
  query: (...args: never) => QueryRef
  command: (...args: never) => Action
  event: SubscribeOnlyEvent<unknown>
}

/** What `impl` may return. Mapped over the type itself, since an interface has no index signature. */
export type Exposable<Output> = {
  [Section in keyof Output]: Section extends keyof Members
    ? { [Name in keyof Output[Section]]: Members[Section] }
    : never
}

/** A domain as its users see it. */
export type Exposed<Output> = {
  readonly [Section in keyof Output]: Section extends 'event'
    ? {
        readonly [Name in keyof Output[Section]]: Output[Section][Name] extends SubscribeOnlyEvent<infer T>
          ? SubscribeOnlyEvent<T>
          : never
      }
    : Readonly<Output[Section]>
}

/** Checks what a domain's `impl` returned, and makes its events subscribe-only. */
export function expose(output: unknown = {}, name: string): object {
  const invalid = (problem: string): AmbitError =>
    new AmbitError(
      'invalid-domain',
      prose`${name} ${problem}. Return { query, command, event }, with each handle under its kind, and let a query read what is private.`,
    )
  if (isUnwantedPromise(output)) throw invalid('has an async `impl`')
  if (!isObject(output)) throw invalid(`returned ${show(output)}`)

  const sections = Object.entries(output).map(([section, members = {}]): [string, object] => {
    if (!['query', 'command', 'event'].includes(section) || !isObject(members)) {
      throw invalid(`exposes \`${section}\``)
    }
    const exposed = Object.entries(members).map(([key, member]): [string, unknown] => {
      const handle = handleOf(member)
      // A plain function may stand for a query or a command, to bind an argument.
      const fits = handle ? handle.kind === section : section !== 'event' && typeof member === 'function'
      if (!fits) {
        throw invalid(
          `exposes ${handle ? `the ${handle.kind} ${handle.label()}` : show(member)} as ${section}.${key}`,
        )
      }
      return [key, section === 'event' ? subscribeOnly(handle as EventHandle) : member]
    })
    return [section, Object.fromEntries(exposed)]
  })
  return Object.fromEntries(sections)
}
