import { AmbitError } from '@ambit/core'
import { type ComponentType, createElement, type Key, memo, type ReactElement } from 'react'
import { useMemo, useSyncExternalStore } from 'react'
import { assertFunction, bindInEachInstance, type Method } from './decorate'
import { areSame, Follower, isImmutable } from './follower'
import { type AmbitObject, asMember, cellOf } from './object'

declare const PROPS: unique symbol

/** The type of a molded method's result: props inside the method, and an element to its callers. */
export interface Molded<Props> extends ReactElement {
  readonly [PROPS]: Props
}

/** Returns the props as they are. A decorator cannot change a method's type, so this does it for `@mold`. */
export function molded<Props extends object>(props: Props): Molded<Props> {
  return props as unknown as Molded<Props>
}

/** The options of `mold`. */
export interface MoldOptions<A extends unknown[]> {
  /** Tells apart the elements that one method of one object gives for different arguments. */
  readonly key?: (...args: A) => Key
}

/** One molded method. */
interface Mold {
  readonly id: number
  readonly Component: ComponentType
  readonly method: Method
}

interface FollowProps {
  readonly mold: Mold
  readonly object: object
  readonly args: unknown[]
}

let lastId = 0

/** Marks a method that returns a component's props, and binds it. A call gives an element that follows the object. */
export function mold<Props extends object, KeyArgs extends unknown[] = []>(
  Component: ComponentType<Props>,
  options?: MoldOptions<KeyArgs>,
): <This extends AmbitObject, M extends (this: This, ...args: never[]) => Props | Molded<Props>>(
  method: M,
  context: ClassMethodDecoratorContext<This>,
) => M
/**
 * The same without decorator syntax.
 *
 * @example
 * view = mold(this, CounterView, () => ({ count: this.count, onClick: this.increase }))
 */
export function mold<Props extends object, M extends (...args: never[]) => Props>(
  object: AmbitObject,
  Component: ComponentType<Props>,
  method: M,
  options?: MoldOptions<Parameters<M>>,
): (...args: Parameters<M>) => ReactElement
export function mold(...given: unknown[]): unknown {
  if (given.length > 2) {
    const [object, Component, method, options] = given
    cellOf(object, 'mold')
    assertFunction(method, 'mold')
    return asMember(molding(componentOf(Component), method, options).bind(object))
  }
  if ('addInitializer' in Object(given[1])) {
    throw new AmbitError('invalid-decorator', '@mold was given no component. Write @mold(Component).')
  }
  const Component = componentOf(given[0])
  return (method: Method, context: unknown) => {
    bindInEachInstance('mold', context)
    return molding(Component, method, given[1])
  }
}

function componentOf(value: unknown): ComponentType {
  // What `memo`, `lazy` and `forwardRef` return is an object.
  if (typeof value === 'function' || '$$typeof' in Object(value)) return value as ComponentType
  throw new AmbitError(
    'invalid-options',
    `mold needs a React component, but got ${typeof value}. Define or import the component before the class.`,
  )
}

function molding(Component: ComponentType, method: Method, options: unknown): Method {
  const mold: Mold = { id: ++lastId, Component, method }
  const keyOf = (options as MoldOptions<unknown[]> | undefined)?.key
  /** React skips an element that it has seen before. */
  const elements = new WeakMap<object, ReactElement>()
  return function (...args) {
    const object = this as object
    const key = `${cellOf(object, 'mold').id}.${mold.id}${keyOf ? `.${String(keyOf(...args))}` : ''}`
    if (args.length > 0) return createElement(Follow, { key, mold, object, args })
    if (!elements.has(object)) elements.set(object, createElement(Follow, { key, mold, object, args }))
    return elements.get(object)
  }
}

function propsOf({ mold, object, args }: FollowProps): Record<string, unknown> {
  const props = mold.method.apply(object, args)
  if (typeof props === 'object' && props !== null && !('$$typeof' in props) && !('then' in props)) {
    return props as Record<string, unknown>
  }
  throw new AmbitError(
    'invalid-props',
    `${object.constructor.name}.${mold.method.name || 'mold'} must return its component's props: an object, and no element or promise.`,
  )
}

const Follow = /* @__PURE__ */ memo(
  function Mold({ mold, object, args }: FollowProps): ReactElement {
    const { subscribe, read } = useMemo(
      () => new Follower(cellOf(object, 'mold'), () => propsOf({ mold, object, args })),
      [mold, object, args],
    )
    return createElement(mold.Component, useSyncExternalStore(subscribe, read, read))
  },
  (a, b) =>
    a.mold === b.mold && a.object === b.object && areSame(a.args, b.args) && b.args.every(isImmutable),
)
