import type { Action, Args, SingleAction } from './action'
import { HANDLE, Handle, hookMethod } from './handle'
import { assertFunction, assertSchema, type HandleOptions } from './options'
import type { Owner } from './owner'
import type { ReadContext } from './read'
import type { Schema } from './schema'

/** The one way to change a domain. `Received` is what `impl` is given, if a schema changes the argument. */
export interface Command<A extends Args = [], Received = A[0]> {
  (...args: A): SingleAction
  /** Adds an action that is applied before the command runs, in the same transaction. */
  before(hook: (context: ReadContext, arg: Received) => Action): void
  /** Adds an action that is applied after the command's own, in the same transaction. */
  after(hook: (context: ReadContext, arg: Received) => Action): void
}

export interface CommandOptions<A extends Args, Input = unknown> extends HandleOptions {
  readonly impl: (context: ReadContext, ...args: A) => Action
  /** Checks the argument. `impl` and the hooks get the schema's output. */
  readonly schema?: Schema<Input, A[0]>
}

class CommandHandle extends Handle {
  readonly impl: CommandOptions<Args>['impl']
  readonly schema: Schema | undefined

  constructor(owner: Owner, options: CommandOptions<Args>) {
    super(owner, options)
    assertFunction((this.impl = options.impl), 'impl', this)
    assertSchema((this.schema = options.schema), this)
  }

  get kind(): 'command' {
    return 'command'
  }

  protected get options(): HandleOptions {
    return this.optionsWith({ impl: this.impl, schema: this.schema })
  }
}

export class CommandCall {
  constructor(
    readonly handle: CommandHandle,
    readonly arg: unknown,
  ) {}
}

const before = /* @__PURE__ */ hookMethod('before')
const after = /* @__PURE__ */ hookMethod('after')

export function createCommand(owner: Owner, options: CommandOptions<Args>): Command<Args> {
  const handle = owner.register(new CommandHandle(owner, options))
  const facade = function self(arg?: unknown): CommandCall {
    return new CommandCall(self[HANDLE], arg)
  }
  facade[HANDLE] = handle
  facade.before = before
  facade.after = after
  return facade as unknown as Command<Args>
}
