import { AmbitError, prose, show } from '../errors'
import { Node } from './node'

/** Checks what a user passed as something to read. */
export function assertReadable(source: unknown, scope: object): asserts source is Node {
  if (!(source instanceof Node)) {
    throw new AmbitError(
      'invalid-handle',
      prose`Expected a state or a query to read, but got ${show(source)}. Call the handle first, as in get(PriceQuery()).`,
    )
  }
  if (source.role.scope !== scope) throw foreignError(source.role.label(source))
}

export function foreignError(label: string): AmbitError {
  return new AmbitError(
    'foreign-handle',
    prose`${label} belongs to another store. Take the domain from this store, with getDomain.`,
  )
}
