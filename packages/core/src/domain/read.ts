import type { Node } from '../graph/node'
import { type Facade, HANDLE, type Handle } from './handle'

declare const VALUE: unique symbol

/** Something that `get` can read: a state, or a query with its argument. */
export interface Readable<T = unknown> {
  readonly [VALUE]: T
}

export type Get = <T>(source: Readable<T>) => T

/** What queries, commands, hooks and invariants are given. */
export interface ReadContext {
  readonly get: Get
}

/**
 * Makes what users hold of a state or a query. Both kinds come from this one function, so that V8 can inline a call
 * which meets both. Most take no argument, and point straight at their node.
 */
export function readableFacade<H extends Handle & { nodeFor(arg: unknown): Node }>(
  handle: H,
): Facade<H> & ((arg?: unknown) => Node) {
  let bare: Node | undefined
  const facade = (arg?: unknown): Node =>
    arg === undefined ? (bare ??= handle.nodeFor(arg)) : handle.nodeFor(arg)
  facade[HANDLE] = handle
  return facade
}
