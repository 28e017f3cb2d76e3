import { contentKey } from '../domain/content'
import type { DomainContext } from '../domain/context'
import type { QueryHandle } from '../domain/query'
import type { ReadContext } from '../domain/read'
import { get } from '../graph/evaluate'
import { type Compute, Node, type Role } from '../graph/node'
import type { Instance } from '../store/instance'
import type { AsyncData } from './async-data'
import type { Cell } from './cell'
import type { PlainResourceOptions, ResourceOptions } from './resource'

/** The resources of each instance, those made after its `impl` included. */
export const resourcesOf = /* @__PURE__ */ new WeakMap<Instance, QueryHandle[]>()

/** What all arguments of one resource share. */
export interface ResourceFamily {
  readonly domain: DomainContext
  readonly owner: Instance
  readonly role: Role & { label(): string }
  readonly options: ResourceOptions<[unknown], unknown, unknown> | PlainResourceOptions<unknown, unknown>
  /** How often the store was reset. What was loaded before the last reset is never shown. */
  readonly resets: Cell<number>
  /** Ends each running load and each timer. */
  readonly stops: Set<() => void>
}

/** What is asked for: an input with its content key, or else what to show without loading. */
export type Wanted =
  | { readonly key: string; readonly input: unknown }
  | { readonly key?: undefined; readonly idle: AsyncData<never> }

/** The node that says what one argument asks for. It changes only with the content of the input. */
export function createWanted(family: ResourceFamily, arg: unknown): Node {
  const { role, options } = family
  const compute = options.input ?? ((_: ReadContext, arg: unknown) => arg)
  const input = new Node(role, Object.is, compute as unknown as Compute, arg)
  return new Node(role, sameKey, () => wantedOf(input, family))
}

function sameKey(a: unknown, b: unknown): boolean {
  return (a as Wanted).key !== undefined && (a as Wanted).key === (b as Wanted).key
}

function wantedOf(input: Node, { role, options }: ResourceFamily): Wanted {
  try {
    const value = get(input)
    if (value === undefined && options.input !== undefined) return { idle: { type: 'default' } }
    return { key: contentKey(value, role), input: value }
  } catch (error) {
    // A run that the graph has cut short is thrown away, whatever it returns.
    return { idle: { type: 'failed', error } }
  }
}
