import { AmbitError } from '@ambit/core'
import { useState } from 'react'
import { reasonOf } from '../../shell/reason'

/** Runs what the user asked for, and keeps the reason if that is refused. */
export function useAttempt(): [
  refusal: string | undefined,
  attempt: (act: () => unknown) => void,
  setRefusal: (reason: string) => void,
] {
  const [refusal, setRefusal] = useState<string>()
  async function attempt(act: () => unknown): Promise<void> {
    setRefusal(undefined)
    try {
      await act()
    } catch (error) {
      setRefusal((error instanceof AmbitError && error.reason) || reasonOf(error))
    }
  }
  return [refusal, (act) => void attempt(act), setRefusal]
}
