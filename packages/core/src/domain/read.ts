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

/** The property that leads from a facade straight to its node for no argument, once that is made. */
const NODE = Symbol('ambit.node')

interface ReadableFacade extends Facade<Handle & { nodeFor(arg: unknown): Node }> {
  (arg?: unknown): Node
  [NODE]: Node | undefined
}

/**
 * Makes what users hold of a state or a query. Both kinds come from this one function, so that V8 can inline a call
 * which meets both.
 */
export function readableFacade(handle: ReadableFacade[typeof HANDLE], node?: Node): ReadableFacade {
  const facade = function self(arg?: unknown): Node {
    const known = (self as ReadableFacade)[NODE]
    return arg === undefined && known !== undefined ? known : findNode(self as ReadableFacade, arg)
  } as ReadableFacade
  facade[HANDLE] = handle
  facade[NODE] = node
  return facade
}

function findNode(facade: ReadableFacade, arg: unknown): Node {
  const node = facade[HANDLE].nodeFor(arg)
  try {
    if (arg === undefined) facade[NODE] = node
  } catch {
    // The app has frozen it, so it asks its handle each time.
  }
  return node
}
