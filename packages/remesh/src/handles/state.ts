import type { SingleAction, StateRef } from '@ambit/core'
import type { RemeshState } from '../domain/handles'
import type { Instance } from '../layer'
import type { CompareFn, DomainConceptName } from '../vocabulary'
import { nextId } from './common'
import { defaultCompare } from './compare'

/** The `default` of a deferred state. */
export const DefaultStateValue: unique symbol = Symbol('DefaultStateValue')
/** The `default` of a deferred state. */
export type DefaultStateValue = typeof DefaultStateValue

/** What `get` reads. `new(value)` gives the write. */
export type RemeshStateItem<T> = StateRef<T>

/** A write. It can be returned or sent, and has no fields to read. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Programs pass Remesh's type arguments.
export type RemeshStateItemUpdatePayload<_T> = SingleAction

/** What `domain.state` takes. */
export type RemeshStateOptions<T> = {
  name: DomainConceptName<'State'>
  inspectable?: boolean
  compare?: CompareFn<T>
} & ({ default: T | (() => T) } | { defer: true })

type Options<T> = RemeshStateOptions<T> & { default?: T | (() => T); defer?: boolean }

export function describeState<T>(
  state: object,
  options: Options<T>,
  owner: Instance['owner'],
): RemeshState<T> {
  const described = state as RemeshState<T>
  described.type = 'RemeshState'
  described.stateId = nextId()
  described.stateName = options.name
  described.default = options.defer ? DefaultStateValue : options.default!
  described.owner = owner
  described.compare = options.compare ?? defaultCompare
  described.inspectable = options.inspectable ?? true
  return described
}

export function makeState<T>(instance: Instance, options: Options<T>): RemeshState<T> {
  // In Remesh a state may have neither a default nor `defer`, or both.
  const isComplete = options?.defer ? options.default === undefined : options?.default !== undefined
  const given = isComplete ? options : { ...options, default: undefined }
  const state = describeState(
    instance.domain.state(given as { name: string; default: T }),
    options,
    instance.owner,
  )
  instance.layer.inspection?.addNode(instance, state)
  return state
}
