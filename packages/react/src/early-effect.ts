import { useEffect, useLayoutEffect } from 'react'

/** A layout effect. React 18 warns of those on the server, where no effect runs anyway. */
export const useEarlyEffect: typeof useEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect
