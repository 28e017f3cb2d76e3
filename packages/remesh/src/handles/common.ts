import { type Action, AmbitError, type Readable, type ReadContext, type SingleAction } from '@ambit/core'
import type { Instance } from '../layer'
import type { Args } from '../vocabulary'

/** What can be sent. Arrays may nest. `null`, `undefined` and `false` do nothing. */
export type RemeshAction = SingleAction | null | undefined | false | readonly RemeshAction[]

/** What a command or a hook returns. */
export type RemeshCommandOutput = RemeshAction

/** What a command or a hook is given. */
export type RemeshCommandContext = { get: <T>(input: Readable<T>) => T }

export type Task<T extends Args> = (context: RemeshCommandContext, ...args: T) => RemeshCommandOutput

export interface Named {
  readonly name: string
  readonly inspectable?: boolean
}

let lastId = 0

export function nextId(): number {
  return ++lastId
}

/** The core checks a function that it is given, but not one that this package wraps. */
export function assertFunction(value: unknown, what: string, label: string): void {
  if (typeof value === 'function') return
  throw new AmbitError('invalid-options', `${label} needs a function as \`${what}\`.`)
}

export function labelOf({ domain }: Instance, options: Named | undefined): string {
  return `${domain.info.name}.${options?.name}`
}

export type Reaction = (context: ReadContext, arg: unknown) => Action

/** Makes a command's `impl`, or a hook, fit for the core. */
export function reactionOf({ layer }: Instance, task: Task<[unknown]>): Reaction {
  return (core, arg) => {
    const action = layer.toAction(task(layer.contextOver(core), arg))
    return layer.preloading === undefined ? action : layer.preloading.before(action)
  }
}

/** Wraps the method that adds a hook. The core's own must be called on the handle. */
export function hookOf(
  instance: Instance,
  handle: object,
  add: (this: object, hook: Reaction) => void,
): (task: Task<[unknown]>) => void {
  return (task) => add.call(handle, typeof task === 'function' ? reactionOf(instance, task) : task)
}
