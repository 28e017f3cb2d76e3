import { reduxDevtools } from '@ambit/devtools'
import type { RemeshStoreInspector } from '../store/store'
import { inspectorOf, type RemeshDebugOptions, SOURCES } from '../store/tools'

/** What `RemeshReduxDevtools` takes. */
export type RemeshReduxDevtoolsOptions = RemeshDebugOptions

/** An inspector that shows the store in the Redux DevTools extension. With no extension it does nothing. */
export function RemeshReduxDevtools(options: RemeshReduxDevtoolsOptions = {}): RemeshStoreInspector {
  const { include = SOURCES, exclude } = options
  return inspectorOf(reduxDevtools({ include, exclude }))
}
