import type { SingleAction } from '@ambit/core'
import type { RemeshCommand } from '../domain/handles'
import type { Instance } from '../layer'
import type { Any, Args, DomainConceptName } from '../vocabulary'
import {
  assertFunction,
  hookOf,
  labelOf,
  nextId,
  reactionOf,
  type RemeshCommandContext,
  type RemeshCommandOutput,
} from './common'

/** A command with its argument. */
export interface RemeshCommandAction<T extends Args> extends SingleAction {
  type: 'RemeshCommandAction'
  arg: T[0]
  Command: RemeshCommand<T>
}

/** What `domain.command` takes. */
export type RemeshCommandOptions<T extends Args> = {
  name: DomainConceptName<'Command'>
  inspectable?: boolean
  impl: (context: RemeshCommandContext, ...args: T) => RemeshCommandOutput
}

type Options = RemeshCommandOptions<[unknown]>

/** Makes a command of `call`, which gives an action for an argument. */
export function describeCommand(
  call: (arg: unknown) => object,
  options: Options,
  owner: Instance['owner'],
): RemeshCommand<Any> {
  const command = ((arg: unknown) => {
    const action = call(arg) as RemeshCommandAction<[unknown]>
    action.type = 'RemeshCommandAction'
    action.Command = command
    return action
  }) as RemeshCommand<[unknown]>
  command.type = 'RemeshCommand'
  command.commandId = nextId()
  command.commandName = options.name
  command.impl = options.impl
  command.owner = owner
  command.inspectable = options.inspectable ?? true
  return command
}

export function makeCommand(instance: Instance, options: Options): RemeshCommand<Any> {
  if (typeof options?.impl !== 'function') assertFunction(undefined, 'impl', labelOf(instance, options))
  const core = instance.domain.command({ ...options, impl: reactionOf(instance, options.impl) })
  // The copy brings what the core knows its own handles by.
  const command: RemeshCommand<Any> = Object.assign(describeCommand(core, options, instance.owner), core)
  command.before = hookOf(instance, core, core.before)
  command.after = hookOf(instance, core, core.after)
  instance.layer.inspection?.addCommand(instance, command)
  return command
}
