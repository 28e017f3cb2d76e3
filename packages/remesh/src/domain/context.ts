import type { DomainRef, Extern } from '@ambit/core'
import type { RemeshCommand, RemeshQuery, RemeshState } from './handles'
import { makeCommand, type RemeshCommandOptions } from '../handles/command'
import { type EventMaker, type EventOptions, makeEvent, nameAfter } from '../handles/event'
import { makeQuery, type RemeshQueryOptions } from '../handles/query'
import { makeState, type RemeshStateOptions } from '../handles/state'
import type { Layer, Member } from '../layer'
import { preloadingOf, type RemeshDomainPreloadOptions } from '../store/preloading'
import type { Args, Serializable } from '../vocabulary'
import { addEffect, type RemeshEffect } from './effect'

/** What a domain's `impl` builds with. */
export type RemeshDomainContext = {
  state: <T>(options: RemeshStateOptions<T>) => RemeshState<T>
  event: EventMaker
  query: <T extends Args<Serializable>, U>(options: RemeshQueryOptions<T, U>) => RemeshQuery<T, U>
  command: <T extends Args = []>(options: RemeshCommandOptions<T>) => RemeshCommand<T>
  effect: (effect: RemeshEffect) => void
  /** Says how to load data on a server, and how to put it in the state there and in the browser. */
  preload: <T extends Serializable>(options: RemeshDomainPreloadOptions<T>) => void
  getExtern: <T>(Extern: Extern<T>) => T
  /** Uses another domain, of Remesh or of Ambit. */
  getDomain: <Api>(domain: DomainRef<Api>) => Api
  forgetDomain: (domain: DomainRef) => void
}

/** What follows every `getDomain`: a new instance gets the names of its events, and its preloaded state. */
export function afterGetDomain<Api>(layer: Layer, domain: DomainRef<Api>, api: Api): Api {
  const member = layer.members.get(layer.store.getKey(domain))
  if (member?.unnamed !== undefined) {
    for (const [key, event] of Object.entries((api as { event: Record<string, object> }).event))
      nameAfter(event, member.unnamed[key])
    member.unnamed = undefined
  }
  layer.preloading?.flush()
  return api
}

export function contextOf(member: Member): RemeshDomainContext {
  const { domain, layer, uses } = member
  return {
    // Ambit's modules work on it too.
    ...domain,
    state: (options) => makeState(member, options),
    event: (options: EventOptions) => makeEvent(member, options),
    query: (options) => makeQuery(member, options as never),
    command: (options) => makeCommand(member, options as never),
    effect: (effect) => addEffect(member, effect),
    preload: (options) => preloadingOf(layer).add(member, options),
    getDomain(used) {
      const api = domain.getDomain(used)
      uses.add(layer.store.getKey(used))
      return afterGetDomain(layer, used, api)
    },
    forgetDomain(used) {
      domain.forgetDomain(used)
      uses.delete(layer.store.getKey(used))
    },
  }
}
