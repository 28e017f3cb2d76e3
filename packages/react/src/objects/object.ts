import { AmbitError } from '@ambit/core'
import { Cell, change, isBeingShown, noteRead } from './cell'

const cells = /* @__PURE__ */ new WeakMap<object, Cell>()
/** Acts and molded methods. To take one from an object is not to read its data. */
const members = /* @__PURE__ */ new WeakSet<object>()
let lastId = 0

/**
 * The base class of objects that React shows. Give it fields, `@act` methods that change them, and `@mold` methods
 * that show them.
 *
 * @example
 * class Counter extends AmbitObject {
 *   count = 0
 *   \@act increase() { this.count++ }
 *   \@mold(CounterView) view() { return molded({ count: this.count, onClick: this.increase }) }
 * }
 */
export class AmbitObject {
  /** Keeps other objects from passing for one of these. */
  declare private readonly isAmbitObject: never

  constructor() {
    const cell = new Cell(++lastId)
    // A subclass's `this` is the proxy, so its `#private` fields work as usual.
    const proxy = new Proxy(this, observe(cell))
    cells.set(proxy, cell)
    return proxy
  }
}

function observe<T extends object>(cell: Cell): ProxyHandler<T> {
  const read = <V>(value: V): V => {
    if (typeof value !== 'function' || !members.has(value)) noteRead(cell)
    return value
  }
  // What a molded method assigns is a cache. Announcing it would run that method again, without end.
  const write = (run: () => boolean): boolean => (isBeingShown(cell) ? run() : change(cell, run))
  return {
    get: (target, key, receiver) => read<unknown>(Reflect.get(target, key, receiver)),
    has: (target, key) => read(Reflect.has(target, key)),
    ownKeys: (target) => read(Reflect.ownKeys(target)),
    set: (target, key, value, receiver) => write(() => Reflect.set(target, key, value, receiver)),
    deleteProperty: (target, key) => write(() => Reflect.deleteProperty(target, key)),
  }
}

export function findCell(value: unknown): Cell | undefined {
  return cells.get(value as object)
}

export function cellOf(object: unknown, user: 'act' | 'mold'): Cell {
  const cell = findCell(object)
  if (cell !== undefined) return cell
  throw new AmbitError(
    'invalid-object',
    `${user} works on instances of AmbitObject. Make the class extend it.`,
  )
}

export function asMember<F extends object>(method: F): F {
  members.add(method)
  return method
}
