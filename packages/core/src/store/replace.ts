import { BARE, type Reference } from '../domain/definition'
import { type Extern, isExtern, ORIGINAL, originalOf } from '../domain/extern'
import { Handover } from './handover'
import { instanceOf } from './make'
import { send } from './send'
import { runtimeOf, type Store } from './store'

type Exports = Readonly<Record<string, unknown>>

/**
 * For hot reloading. Given the exports of two versions of a module, it makes each domain and each extern one with its
 * namesake, and returns their names. Instances in these stores are made again with the new code, and keep their
 * states by name and the subscriptions to them. If a new `impl` throws, all the old code stays.
 */
export function replaceDefinitions(previous: Exports, next: Exports, stores: Iterable<Store>): string[] {
  const runtimes = [...stores].map(runtimeOf).filter((runtime) => !runtime.discarded)
  for (const runtime of runtimes) runtime.assertUnlocked('replaceDefinitions')

  const names: string[] = []
  const undos: (() => void)[] = []
  const definitions = new Set<object>()
  for (const [name, fresh] of Object.entries(next)) {
    const old = previous[name]
    const [oldBare, freshBare] = [bareOf(old), bareOf(fresh)]
    if (isExtern(old) && isExtern(fresh)) {
      undos.push(joinExterns(originalOf(old), fresh))
    } else if (oldBare === undefined || freshBare === undefined) {
      continue
    } else if (oldBare.definition !== freshBare.definition) {
      undos.push(joinDomains(oldBare, freshBare))
      definitions.add(oldBare.definition)
    }
    names.push(name)
  }

  const resumes = runtimes.map((runtime) => runtime.notices.holdBack())
  const handovers = runtimes
    .flatMap((runtime) => [...runtime.instances.values()])
    .filter(({ freed, reference }) => !freed && definitions.has(reference.definition))
    .map((instance) => new Handover(instance))
  try {
    remake(handovers)
  } catch (error) {
    for (const undo of undos.reverse()) undo()
    remake(handovers)
    throw error
  } finally {
    for (const handover of handovers) handover.finish()
    // An empty transaction runs the hooks that are due, and lays the layers again.
    for (const runtime of runtimes) runtime.guard(() => send(runtime, null), { source: 'hook' })
    for (const resume of resumes) resume()
  }
  return names
}

function bareOf(value: unknown): Reference | undefined {
  return typeof value === 'function' ? (value as { [BARE]?: Reference })[BARE] : undefined
}

/** Returns the function that brings the old code back. The two stay one, for the next version to replace. */
function joinDomains({ definition, key }: Reference, fresh: Reference): () => void {
  const { options } = definition
  definition.options = fresh.options
  Object.assign(fresh, { definition, key })
  return () => (definition.options = options)
}

function joinExterns(original: Extern<unknown>, fresh: Extern<unknown>): () => void {
  const before = original.default
  if (originalOf(fresh) !== original) {
    Object.assign(original, { default: fresh.default })
    Object.assign(fresh, { [ORIGINAL]: original })
  }
  return () => Object.assign(original, { default: before })
}

/** All end before any is made, since one may use another. */
function remake(handovers: readonly Handover[]): void {
  for (const handover of handovers) handover.end()
  for (const { old } of handovers) instanceOf(old.host, old.reference)
}
