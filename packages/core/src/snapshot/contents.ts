import { resourcesOf } from '../async/resource-family'
import type { Handle } from '../domain/handle'
import type { QueryHandle } from '../domain/query'
import { isWritable, type WritableHandle } from '../domain/state'
import { AmbitError, show } from '../errors'
import type { Instance } from '../store/instance'
import type { Runtime } from '../store/runtime'
import type { DomainSnapshot } from './format'

/** Where a value stands in a snapshot. */
export interface Slot {
  readonly domain: string
  readonly section: keyof DomainSnapshot
  readonly name: string
  /** For a resource: the fingerprint of its argument. */
  readonly arg?: string
}

export function slotOf(handle: Handle, arg?: string): Slot {
  const section =
    handle.kind === 'state' ? 'states' : handle.kind === 'collection' ? 'collections' : 'resources'
  return { domain: handle.owner.info.id, section, name: handle.name, arg }
}

export function liveInstances(runtime: Runtime): Instance[] {
  return [...runtime.instances.values()].filter((instance) => !instance.freed)
}

/** What snapshots cover of these instances. It throws if a name would stand for two things. */
export function contentsOf(instances: readonly Instance[]): {
  states: WritableHandle[]
  resources: QueryHandle[]
} {
  const definitions = new Map<string, object>()
  const ids = new Set<string>()
  for (const { info, reference } of instances) {
    const isTaken =
      ids.has(info.id) || (definitions.get(info.name) ?? reference.definition) !== reference.definition
    if (isTaken)
      throw duplicate(`Two live domains go by the name ${show(ids.has(info.id) ? info.id : info.name)}`)
    ids.add(info.id)
    definitions.set(info.name, reference.definition)
  }
  return {
    states: instances.flatMap(({ handles }) =>
      unique(
        handles.filter(isWritable).filter((handle) => !handle.isTransient),
        'states',
      ),
    ),
    resources: instances.flatMap((instance) => unique(resourcesOf.get(instance) ?? [], 'resources')),
  }
}

function unique<H extends Handle>(handles: H[], what: string): H[] {
  const names = new Set<string>()
  for (const { name, owner } of handles) {
    if (names.has(name)) throw duplicate(`${owner.info.name} has two ${what} named ${show(name)}`)
    names.add(name)
  }
  return handles
}

function duplicate(problem: string): AmbitError {
  return new AmbitError(
    'duplicate-name',
    `${problem}, and a snapshot could not tell them apart. Give each its own name.`,
  )
}
