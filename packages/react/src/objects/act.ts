import { AmbitError } from '@ambit/core'
import { change, isBeingShown } from './cell'
import { assertFunction, bindInEachInstance, type Method } from './decorate'
import { type AmbitObject, asMember, cellOf } from './object'

/** Marks a method that changes its object, and binds it. Views render once, when the outermost act has ended. */
export function act<This extends AmbitObject, A extends unknown[], R>(
  method: (this: This, ...args: A) => R,
  context: ClassMethodDecoratorContext<This>,
): (this: This, ...args: A) => R
/**
 * The same without decorator syntax.
 *
 * @example
 * increase = act(this, () => this.count++)
 */
export function act<A extends unknown[], R>(object: AmbitObject, method: (...args: A) => R): (...args: A) => R
export function act(first: unknown, second: unknown): unknown {
  // A legacy decorator is given the member's name, and that of a field is given no method.
  if (typeof first === 'function' || typeof second === 'string' || 'kind' in Object(second)) {
    bindInEachInstance('act', second)
    return acting(first as Method)
  }
  cellOf(first, 'act')
  assertFunction(second, 'act')
  return asMember(acting(second).bind(first))
}

function acting(method: Method): Method {
  return function (...args) {
    const cell = cellOf(this, 'act')
    if (isBeingShown(cell)) {
      throw new AmbitError(
        'act-in-mold',
        `${(this as object).constructor.name}.${method.name || 'act'} was called by a molded method, which must only read. Pass the act as a prop, without calling it.`,
      )
    }
    const result = change(cell, () => method.apply(this, args))
    // After an `await`, assignments announce themselves, but a push to an array does not.
    return result instanceof Promise ? result.finally(() => change(cell, () => {})) : result
  }
}
