import { AmbitError, type Plugin } from '@ambit/core'
import { codecsOf, type Types } from '@ambit/core/serialize'
import { limitOf } from '../record/recording'
import { preview } from '../values/preview'
import { type Kind, KINDS } from './actions'
import { Bridge } from './bridge'
import { connect } from './extension'

export interface ReduxDevtoolsOptions {
  /** Its name in the monitor. By default that of the store. */
  readonly name?: string
  /** What the monitor lists. By default all but `query`. A commit with no part of these kinds is not listed. */
  readonly include?: readonly Kind[]
  readonly exclude?: readonly Kind[]
  /** How many actions the monitor keeps. By default 50. */
  readonly limit?: number
  /** A state with more values than this is shown in part, and is not exported. By default 10,000. */
  readonly maxSize?: number
  /** The app's own classes, so that they survive an export. */
  readonly types?: Types
}

/**
 * The plugin that shows a store in the Redux DevTools extension. With no extension it does nothing.
 *
 * @example
 * const store = createStore({ plugins: [reduxDevtools()] })
 */
export function reduxDevtools(options: ReduxDevtoolsOptions = {}): Plugin {
  const { name, include = KINDS.filter((kind) => kind !== 'query'), exclude = [] } = options
  const { maxSize = 10_000, types } = options
  const limit = limitOf({ limit: options.limit ?? 50 }, 'reduxDevtools')
  assertKinds(include, 'include')
  assertKinds(exclude, 'exclude')
  if (typeof maxSize !== 'number' || !(maxSize >= 1))
    throw new AmbitError('invalid-options', 'reduxDevtools needs a number from 1 up as `maxSize`.')
  codecsOf(types)
  const kinds = new Set(include.filter((kind) => !exclude.includes(kind)))

  return (store) => {
    const connection = connect(name ?? store.name, limit)
    if (connection !== undefined) new Bridge(store, connection, { kinds, limit, maxSize, types })
  }
}

function assertKinds(kinds: unknown, option: string): void {
  if (Array.isArray(kinds) && kinds.every((kind) => KINDS.includes(kind as Kind))) return
  throw new AmbitError(
    'invalid-options',
    `reduxDevtools needs a list of ${KINDS.join(', ')} as \`${option}\`, but got ${preview(kinds)}.`,
  )
}
