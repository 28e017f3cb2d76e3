import { logger } from '@ambit/logger'
import type { RemeshStoreInspector } from '../store/store'
import { inspectorOf, type RemeshDebugOptions, type RemeshDebugSource, SOURCES } from '../store/tools'

/** What `RemeshLogger` takes. */
export type RemeshLoggerOptions = RemeshDebugOptions & {
  /** `false` opens the groups in a browser's console. */
  collapsed?: boolean
  /** CSS colours. `entity` is not used. */
  colors?: { [Kind in RemeshDebugSource | 'entity']?: string }
}

/** An inspector that logs each commit as one group. Where it logs commands, it also logs those that were rolled back. */
export function RemeshLogger(options: RemeshLoggerOptions = {}): RemeshStoreInspector {
  const { include = SOURCES, exclude = [], collapsed, colors } = options
  const withRollbacks = (kinds: readonly RemeshDebugSource[]): readonly (RemeshDebugSource | 'rollback')[] =>
    Array.isArray(kinds) && kinds.includes('command')
      ? [...(kinds as RemeshDebugSource[]), 'rollback']
      : kinds
  return inspectorOf(
    logger({ include: withRollbacks(include), exclude: withRollbacks(exclude), collapsed, colors }),
  )
}
