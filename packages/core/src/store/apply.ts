import type { Action, SingleAction } from '../domain/action'
import { CommandCall } from '../domain/command'
import { EventCall } from '../domain/event'
import { type Handle, handleOf, type HookStage } from '../domain/handle'
import { isUnwantedPromise, parse } from '../domain/schema'
import { StateHandle } from '../domain/state'
import { AmbitError, prose, show } from '../errors'
import { Write } from '../graph/node'
import { LEFT_OUT, type Transaction } from './transaction'

/** Low enough that the stack cannot run out halfway through a write. */
const MAX_DEPTH = 1_000

/** An action that the layers above the store define for themselves. */
class Step {
  constructor(readonly run: (transaction: Transaction, depth: number) => void) {}
}

export function step(run: Step['run']): SingleAction {
  return new Step(run) as unknown as SingleAction
}

/** Applies an action. `from` is the handle that returned it. */
export function apply(transaction: Transaction, action: unknown, depth: number, from?: Handle): void {
  // The two usual kinds are told by their constructor: `instanceof` walks the prototypes, for a tenth of a small send.
  const kind = action?.constructor
  if (kind === Write) return write(transaction, action as Write, from)
  if (depth > MAX_DEPTH) throw nestingError(from)
  if (kind === CommandCall) return runCommand(transaction, action as CommandCall, depth + 1)
  if (Array.isArray(action)) {
    for (let index = 0; index < action.length; index++) apply(transaction, action[index], depth + 1, from)
  } else if (action instanceof EventCall) {
    emit(transaction, action, depth + 1)
  } else if (action instanceof Step) {
    action.run(transaction, depth + 1)
  } else if (action !== null) {
    throw invalidAction(action, from)
  }
}

function write(transaction: Transaction, { node, value }: Write, from: Handle | undefined): void {
  if (node.role.constructor !== StateHandle) throw invalidAction(node, from)
  const handle = (node.role as StateHandle).liveIn(transaction.runtime)
  if (handle.schema === undefined) return transaction.set(handle, value)
  const accepted = transaction.accept(handle, handle.schema, value)
  if (accepted !== LEFT_OUT) transaction.set(handle, accepted)
}

function runCommand(transaction: Transaction, call: CommandCall, depth: number): void {
  const handle = call.handle.liveIn(transaction.runtime)
  transaction.commands?.push(new CommandCall(handle, call.arg))
  const arg = handle.schema === undefined ? call.arg : parse(handle.schema, call.arg, handle)

  if (handle.hooks !== undefined) runHooks(transaction, handle, 'before', arg, depth)
  transaction.actor = handle
  const impl = handle.impl
  apply(transaction, impl(transaction.runtime.context, arg), depth, handle)
  if (handle.hooks !== undefined) runHooks(transaction, handle, 'after', arg, depth)
}

function emit(transaction: Transaction, call: EventCall, depth: number): void {
  const handle = call.handle.liveIn(transaction.runtime)
  const { schema, impl } = handle.options
  const arg = schema === undefined ? call.arg : parse(schema, call.arg, handle)
  transaction.actor = handle
  const value = impl === undefined ? arg : impl(transaction.runtime.context, arg)
  ;(transaction.events ??= []).push({ handle, value })
  runHooks(transaction, handle, 'emitted', value, depth)
}

/** Runs hooks now, or leaves them to a local transaction that follows: only local changes are saved and shared. */
export function runHooks(
  transaction: Transaction,
  handle: Handle,
  stage: HookStage,
  arg: unknown,
  depth: number,
  later = transaction.origin !== 'local',
): void {
  for (const hook of handle.hooks ?? []) {
    if (hook.stage !== stage) continue
    const action = (): Action => (hook.by.freed ? null : hook.run(transaction.runtime.context, arg as never))
    transaction.actor = handle
    if (later) (transaction.followUps ??= []).push(action)
    else apply(transaction, action(), depth, handle)
  }
}

function nestingError(from: Handle | undefined): AmbitError {
  return new AmbitError(
    'nesting-limit',
    prose`Actions nest over ${MAX_DEPTH} deep in ${from?.label() ?? 'one send'}. Give a command that returns itself a condition to stop, or return one flat array.`,
  )
}

function invalidAction(action: unknown, from: Handle | undefined): AmbitError {
  const giver =
    from === undefined
      ? 'The store was sent'
      : `${from.kind === 'command' ? '' : 'A hook of '}${from.label()} returned`
  if (isUnwantedPromise(action)) {
    return new AmbitError(
      'async-command',
      prose`${giver} a promise, and a transaction cannot wait. Keep commands synchronous, and do the async work in a task or in an effect.`,
    )
  }
  const handle = handleOf(action)
  return new AmbitError(
    'invalid-action',
    handle
      ? prose`${giver} the ${handle.kind} ${handle.label()} itself. Call it to make an action.`
      : prose`${giver} ${show(action)}, which is no action. Give a write, a command, an event, an array of them, or null.`,
  )
}
