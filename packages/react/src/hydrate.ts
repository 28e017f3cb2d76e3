import { hydrate, pauseNotices, type Snapshot } from '@ambit/core'
import { createElement, Fragment, type ReactElement, type ReactNode, useMemo } from 'react'
import { useEarlyEffect } from './early-effect'
import { useProvided } from './provider'

export interface HydrateProps {
  /** Without one, it only renders its children. */
  readonly snapshot: Snapshot | null | undefined
  readonly children?: ReactNode
}

/** Applies a snapshot before its children render, on the first load and whenever navigation brings another. */
export function Hydrate({ snapshot, children }: HydrateProps): ReactElement {
  const { store } = useProvided('Hydrate')
  // An effect would be too late: the children would load what the snapshot holds. To repeat this is harmless.
  const resume = useMemo(() => {
    if (snapshot === undefined || snapshot === null) return undefined
    const resume = pauseNotices(store)
    hydrate(store, snapshot)
    return resume
  }, [store, snapshot])
  // Components that are already mounted must not be told during a render, but before the browser paints.
  useEarlyEffect(() => resume?.(), [resume])
  return createElement(Fragment, null, children)
}
