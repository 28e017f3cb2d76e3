import { AmbitError } from '@ambit/core'

/** Quoted, so that a user's text cannot pass for ours. */
export function quote(value: unknown): string {
  return typeof value === 'string' ? JSON.stringify(value) : String(value)
}

/** What a cause says, fit to be part of another message. */
export function gist(cause: unknown): string {
  const message = (cause as Partial<Error> | undefined)?.message ?? cause
  return quote(String(message).replace(/^\[ambit\] /, ''))
}

export function invalidOptions(label: string, remedy: string): AmbitError {
  return new AmbitError('invalid-options', `${label} ${remedy}.`)
}

export function assertStorageName(maker: string, name: unknown): void {
  if (typeof name !== 'string' || name === '')
    throw invalidOptions(maker, `needs a name, as in ${maker}('my-app')`)
}

/** Gives a code to whatever a storage threw. */
export function storageError(label: string, cause: unknown): AmbitError {
  if (cause instanceof AmbitError) return cause
  if ((cause as Partial<Error> | undefined)?.name === 'QuotaExceededError') {
    return new AmbitError(
      'storage-full',
      `${label} is full. Changes stay in memory, and are saved once there is room.`,
      { reason: 'There is no room left to save.', cause },
    )
  }
  return new AmbitError(
    'storage-failed',
    `${label} failed with ${gist(cause)}. Changes stay in memory, and are saved once it works again.`,
    { reason: 'The storage is not available.', cause },
  )
}

export function unreadable(what: string, cause: unknown): AmbitError {
  return new AmbitError(
    'unreadable-record',
    `The record of ${what} cannot be read: ${gist(cause)}. It is never overwritten. Check \`types\` and \`version\`, or erase the data with ClearCommand.`,
    { reason: 'Some of the saved data is damaged.', cause },
  )
}

export function newer(
  code: 'newer-version' | 'newer-format',
  label: string,
  found: number,
  known: number,
): AmbitError {
  return new AmbitError(
    code,
    `The data of ${label} has ${code.slice('newer-'.length)} ${found}, and this build reads up to ${known}. It is left as it is, and nothing is saved. Load the newer build of the app.`,
    { reason: 'A newer version of the app saved this data.' },
  )
}
