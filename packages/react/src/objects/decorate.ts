import { AmbitError } from '@ambit/core'
import { asMember, cellOf } from './object'

export type Method = (this: unknown, ...args: unknown[]) => unknown

/** Checks that a decorator is on an instance method, and binds that method in each instance. */
export function bindInEachInstance(user: 'act' | 'mold', given: unknown): void {
  const context = given as Partial<ClassMethodDecoratorContext> | undefined
  if (typeof context?.addInitializer !== 'function') {
    throw new AmbitError(
      'invalid-decorator',
      `@${user} is a standard decorator. Turn off \`experimentalDecorators\`, or call ${user}(this, …) in a field.`,
    )
  }
  const { kind, name = '' } = context
  if (kind !== 'method' || context.static) {
    throw new AmbitError(
      'invalid-decorator',
      `@${user} is on ${String(name)}, which is no instance method. For a field, call ${user}(this, …).`,
    )
  }
  context.addInitializer(function () {
    cellOf(this, user)
    // A private method cannot be replaced.
    if (context.private) return
    // Taken from the instance, so that a subclass's override is the one that is bound.
    const method = (this as Record<PropertyKey, Method>)[name]!
    Object.defineProperty(this, name, {
      value: asMember(method.bind(this)),
      configurable: true,
      writable: true,
    })
  })
}

export function assertFunction(value: unknown, user: 'act' | 'mold'): asserts value is Method {
  if (typeof value !== 'function') {
    throw new AmbitError('invalid-options', `${user}(this, …) needs a function, but got ${typeof value}.`)
  }
}
