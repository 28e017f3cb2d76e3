import type { Reference } from '../domain/definition'
import { expose } from '../domain/expose'
import { build } from '../domain/owner'
import { AmbitError, prose } from '../errors'
import { createContext } from './context'
import { free } from './free'
import { Instance } from './instance'
import { startNeverHeldCountdown } from './lifetime'
import type { Runtime } from './runtime'
import { use } from './uses'

/** The instances whose `impl` is running, outermost first. */
const path: Instance[] = []

/** Finds the instance of a domain in a store, or makes it. */
export function instanceOf(runtime: Runtime, reference: Reference): Instance {
  const known = runtime.instances.get(reference.key)
  if (known === undefined || known.freed) return make(runtime, reference, known)
  if (known.api !== undefined) return known

  const names = [...path.slice(path.indexOf(known)), known].map(({ info }) => info.name)
  throw new AmbitError(
    'domain-cycle',
    prose`${known.info.name} needs itself to be made: ${names.join(' -> ')}. Call getDomain inside a command, a query or an effect, or move what they share to a third domain.`,
  )
}

/** `discarded` is an earlier instance that other domains were still using. */
function make(runtime: Runtime, reference: Reference, discarded: Instance | undefined): Instance {
  runtime.assertLive()
  const instance = new Instance(runtime, reference, instanceOf, discarded)
  const { impl, name } = reference.options
  runtime.instances.set(reference.key, instance)
  startNeverHeldCountdown(instance)
  instance.announce('made')

  path.push(instance)
  try {
    const output = build(instance, () => impl(createContext(instance, instanceOf), reference.arg))
    instance.api = expose(output, name)
    instance.finishBuild()
  } catch (error) {
    free(instance)
    if (discarded !== undefined) runtime.instances.set(reference.key, discarded)
    throw error
  } finally {
    path.pop()
  }

  if (discarded !== undefined) inherit(instance, discarded)
  if (!runtime.transaction.keepsDomains) runtime.transaction.onRollback(() => free(instance))
  return instance
}

function inherit(instance: Instance, discarded: Instance): void {
  for (const handle of discarded.handles) instance.counterpartOf(handle)?.inherit(handle)
  for (const user of discarded.users) {
    user.uses.delete(discarded)
    use(user, instance)
  }
  discarded.users.clear()
}
