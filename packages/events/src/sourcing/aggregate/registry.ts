import { checkOptions, invalidOptions, isList, quote, TEXT } from '../options'
import { modelOf } from './model'
import { aggregateOf } from './repository'
import { commandsOf, unknownCommand } from './root'
import type { Executed, ExecuteOptions } from './writer'

/** A command as plain data, fit to come over the wire. */
export interface NamedCommand {
  /** The aggregate's name and the command's, as in `Account.credit`. */
  readonly name: string
  /** Of the aggregate. */
  readonly id: string
  readonly arg?: unknown
}

interface Executor<Root> {
  load(id: string): Promise<Root>
  execute(...args: never): unknown
}

export interface CommandRegistry<Root> {
  /** Every command that it takes. */
  readonly names: readonly string[]
  /** Runs a command as its repository's `execute` does. Any other name rejects with `code: 'unknown-command'`. */
  dispatch(command: NamedCommand, options?: ExecuteOptions): Promise<Executed<Root>>
}

type Execute<Root> = (
  id: string,
  name: string,
  arg: unknown,
  options?: ExecuteOptions,
) => Promise<Executed<Root>>

/**
 * Dispatches commands by name. Give the commands `schemas` if their arguments come from outside.
 *
 * @example
 * const commands = createRegistry([accounts, transfers])
 * await commands.dispatch({ name: 'Account.credit', id: '7', arg: 500 }, { actor })
 */
export function createRegistry<Repository extends Executor<unknown>>(
  repositories: readonly Repository[],
): CommandRegistry<Awaited<ReturnType<Repository['load']>>> {
  type Root = Awaited<ReturnType<Repository['load']>>
  if (!isList(repositories)) throw invalidOptions('createRegistry', 'needs an array of repositories')
  const commands = new Map<string, { readonly execute: Execute<Root>; readonly name: string }>()
  for (const repository of repositories) {
    const aggregate = aggregateOf('createRegistry', repository)
    const model = modelOf('createRegistry', aggregate)
    for (const name of commandsOf(model, aggregate)) {
      const full = `${model.name}.${name}`
      if (commands.has(full))
        throw invalidOptions('createRegistry', `got ${quote(full)} twice. Give each aggregate its own name`)
      commands.set(full, { execute: repository.execute as unknown as Execute<Root>, name })
    }
  }
  const names = [...commands.keys()]

  return {
    names,
    async dispatch(command, options) {
      checkOptions(
        'A dispatched command',
        command,
        { name: TEXT, id: TEXT },
        { arg: ['anything', () => true] },
      )
      const found = commands.get(command.name)
      if (found === undefined) throw unknownCommand('The registry', command.name, names)
      return found.execute(command.id, found.name, command.arg, options)
    },
  }
}
