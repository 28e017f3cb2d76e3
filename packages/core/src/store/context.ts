import { createCommand } from '../domain/command'
import type { DomainContext } from '../domain/context'
import { type DomainRef, type Reference, referenceOf } from '../domain/definition'
import { createEvent } from '../domain/event'
import { type Extern, isExtern, originalOf } from '../domain/extern'
import { wrongHandle } from '../domain/handle'
import { InvariantHandle } from '../domain/invariant'
import { assertFunction } from '../domain/options'
import { createQuery } from '../domain/query'
import { createState } from '../domain/state'
import { prose } from '../errors'
import { Effect } from './effect'
import type { Instance } from './instance'
import { Hold } from './lifetime'
import type { Runtime } from './runtime'
import { send } from './send'
import { forget, take } from './uses'

/** The property that leads from a domain's context to its instance. */
const INSTANCE = Symbol('ambit.instance')

/** For the modules of the core, which are given a context and build on what is behind it. */
export function instanceBehind(domain: DomainContext, module: string): Instance {
  const instance = (domain as { [INSTANCE]?: Instance } | undefined)?.[INSTANCE]
  if (instance !== undefined) return instance.current()
  throw wrongHandle(
    `a domain's context in ${module}`,
    domain,
    prose`Pass the first argument of the \`impl\` of defineDomain`,
  )
}

export function createContext(
  instance: Instance,
  instanceOf: (runtime: Runtime, reference: Reference) => Instance,
): DomainContext {
  const runtime = instance.host
  const user = { label: () => instance.info.name }
  const context: DomainContext = {
    info: instance.info,
    state: (options) => createState(instance.current(), options),
    query: (options) => createQuery(instance.current(), options),
    command: (options: never) => createCommand(instance.current(), options) as never,
    event: (options: never) => createEvent(instance.current(), options) as never,
    invariant: (options) => void new InvariantHandle(instance.current(), options),

    effect(options) {
      const owner = instance.current()
      const effect = new Effect(owner, options)
      owner.effects.push(effect)
      if (!owner.ignited) return
      runtime.notices.schedule(() => owner.ignited && effect.start())
      runtime.notices.flush()
    },

    getDomain<Api>(domain: DomainRef<Api>) {
      const used = instanceOf(runtime, referenceOf(domain))
      take(instance.current(), used)
      runtime.notices.flush()
      return used.api as Api
    },

    forgetDomain(domain) {
      const used = runtime.instances.get(referenceOf(domain).key)
      if (used !== undefined) forget(instance.current(), used)
      runtime.notices.flush()
    },

    getExtern<T>(extern: Extern<T>) {
      if (!isExtern(extern)) throw wrongHandle('an extern', extern, prose`Pass what defineExtern returned`)
      const original = originalOf(extern)
      return (runtime.externs.has(original) ? runtime.externs.get(original) : original.default) as T
    },

    send(action) {
      if (!instance.freed) send(runtime, action)
    },

    report: (error, name) => runtime.report(error, { source: 'module', domain: instance.info, name }),

    pending({ awaited = true } = {}) {
      const hold = new Hold(instance.current())
      const end = awaited ? runtime.pending.begin() : undefined
      return () => {
        hold.release()
        end?.()
      }
    },

    onReset(hook) {
      assertFunction(hook, 'onReset', user)
      instance.current().resetHooks.push(hook)
    },

    onFree(listener) {
      assertFunction(listener, 'onFree', user)
      instance.current().freeListeners.push(listener)
    },
  }
  return Object.assign(context, { [INSTANCE]: instance })
}
