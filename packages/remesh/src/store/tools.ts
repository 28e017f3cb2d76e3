import type { Plugin } from '@ambit/core'
import { PLUGIN } from './inspector'
import { RemeshStore, type RemeshStoreInspector } from './store'

/** The kinds of things that a tool can show. */
export type RemeshDebugSource = 'state' | 'query' | 'domain' | 'event' | 'command'

/** Without `include`, a tool shows every kind. */
export type RemeshDebugOptions = { include?: RemeshDebugSource[]; exclude?: RemeshDebugSource[] }

export const SOURCES: readonly RemeshDebugSource[] = ['state', 'query', 'domain', 'event', 'command']

/** One of Ambit's plugins, in the form that `inspectors` takes. */
export function inspectorOf(plugin: Plugin): RemeshStoreInspector {
  const inspector: RemeshStoreInspector = (options) => RemeshStore(options)
  return Object.assign(inspector, { [PLUGIN]: plugin })
}
