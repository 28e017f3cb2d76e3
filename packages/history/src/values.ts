import { dropBottom, EMPTY, itemsOf, pop, push, type Stack, stackOf, topOf } from './stack'

/** The list of a `HistoryModule`, split after its current value. */
export interface Values<T> {
  readonly behind: Stack<T>
  readonly ahead: Stack<T>
}

export function valuesOf<T>(list: readonly T[], maxLength: number): Values<T> {
  return { behind: stackOf(list.slice(-maxLength)), ahead: EMPTY }
}

export function listOf<T>({ behind, ahead }: Values<T>): T[] {
  return itemsOf(behind).concat(itemsOf(ahead).reverse())
}

/** Puts a value after the current one, in the place of all that lay ahead. */
export function withValue<T>(behind: Stack<T>, value: T, maxLength: number): Values<T> {
  const more = push(behind, value)
  return { behind: more.size > maxLength ? dropBottom(more) : more, ahead: EMPTY }
}

/** Nothing, if the list has no value at that offset. */
export function shifted<T>({ behind, ahead }: Values<T>, offset: number): Values<T> | undefined {
  if (offset === 0 || offset > ahead.size || -offset >= behind.size) return undefined
  for (let count = 0; count < offset; count++) [behind, ahead] = [push(behind, topOf(ahead)!), pop(ahead)]
  for (let count = 0; count > offset; count--) [ahead, behind] = [push(ahead, topOf(behind)!), pop(behind)]
  return { behind, ahead }
}
