import { AmbitError } from '../errors'

/** The reason of an abort signal, and what `store.run` rejects with. */
export function canceledError(label: string, why: string): AmbitError {
  return new AmbitError('canceled', `${label} was canceled: ${why}. Ignore this code where that is expected.`)
}
