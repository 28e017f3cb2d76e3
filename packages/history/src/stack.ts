/** An immutable list. */
export type List<T> = { readonly head: T; readonly tail: List<T> } | undefined

export function arrayOf<T>(list: List<T>): T[] {
  const items: T[] = []
  for (let link = list; link !== undefined; link = link.tail) items.push(link.head)
  return items
}

/** The last item becomes the head. */
function pileUp<T>(items: readonly T[]): List<T> {
  return items.reduce<List<T>>((tail, head) => ({ head, tail }), undefined)
}

/**
 * An immutable stack that can also drop its bottom item, so that a rollback or a limit copies no history. It is two
 * lists, one from each end. When one runs out it takes half of the other, which averages out at O(1).
 */
export interface Stack<T> {
  readonly size: number
  /** Never empty, unless the stack is. */
  readonly upper: List<T>
  readonly lower: List<T>
}

export const EMPTY: Stack<never> = { size: 0, upper: undefined, lower: undefined }

export function topOf<T>(stack: Stack<T>): T | undefined {
  return stack.upper?.head
}

/** From the bottom up. */
export function itemsOf<T>({ upper, lower }: Stack<T>): T[] {
  return arrayOf(lower).concat(arrayOf(upper).reverse())
}

export function push<T>({ size, upper, lower }: Stack<T>, item: T): Stack<T> {
  return { size: size + 1, upper: { head: item, tail: upper }, lower }
}

export function replaceTop<T>({ size, upper, lower }: Stack<T>, item: T): Stack<T> {
  return { size, upper: { head: item, tail: upper?.tail }, lower }
}

export function pop<T>({ size, upper, lower }: Stack<T>): Stack<T> {
  return upper?.tail === undefined ? stackOf(arrayOf(lower)) : { size: size - 1, upper: upper.tail, lower }
}

export function dropBottom<T>(stack: Stack<T>): Stack<T> {
  const { size, upper, lower } = stack
  return lower === undefined ? stackOf(itemsOf(stack).slice(1)) : { size: size - 1, upper, lower: lower.tail }
}

export function stackOf<T>(items: readonly T[]): Stack<T> {
  const half = items.length >> 1
  return {
    size: items.length,
    upper: pileUp(items.slice(half)),
    lower: pileUp(items.slice(0, half).reverse()),
  }
}
