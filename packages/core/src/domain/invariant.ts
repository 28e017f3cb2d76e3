import { AmbitError, prose } from '../errors'
import { type Compute, Failure, Flag, Node, type Role } from '../graph/node'
import { pin } from '../graph/watcher'
import { Handle } from './handle'
import { assertFunction, type NamedOptions } from './options'
import type { Owner } from './owner'
import type { ReadContext } from './read'
import { isUnwantedPromise } from './schema'

export interface InvariantOptions extends NamedOptions {
  /** Whether the rule holds. A check that throws does not hold. */
  readonly check: (context: ReadContext) => boolean
  /** Words for the user, which become the error's `reason`. A function sees the refused state. */
  readonly reason?: string | ((context: ReadContext) => string)
}

export class InvariantHandle extends Handle implements Role {
  constructor(
    owner: Owner,
    readonly options: InvariantOptions,
  ) {
    super(owner, options)
    assertFunction(options.check, 'check', this)

    const holds = (context: ReadContext): boolean => {
      const result: unknown = options.check(context)
      if (!isUnwantedPromise(result)) return Boolean(result)
      throw new AmbitError(
        'async-invariant',
        prose`The check of ${this.label()} returned a promise, and a transaction cannot wait. Make it synchronous.`,
      )
    }
    owner.whenBuilt(() => {
      const node = new Node(this, Object.is, holds as unknown as Compute)
      owner.addCleanup(pin(node))
      node.flags |= Flag.Heeded
      // An async check would never hold, and so would never refuse anything.
      const error = node.value instanceof Failure && node.value.error
      if (error instanceof AmbitError && error.code === 'async-invariant') throw error
    })
  }

  get kind(): 'invariant' {
    return 'invariant'
  }

  marked(node: Node): boolean {
    this.scope.ruleMarked(node)
    return true
  }

  /** The error for a check that came out as `result`. */
  breach(result: unknown, context: ReadContext): AmbitError {
    const given = this.options.reason
    const reason = typeof given === 'function' ? given(context) : given
    return new AmbitError(
      'invariant-broken',
      prose`The change breaks the invariant ${this.label()}${reason ? `: ${JSON.stringify(reason)}` : ''}. Send a change that keeps it.`,
      { reason: reason ?? this.name, ...(result instanceof Failure && { cause: result.error }) },
    )
  }
}
