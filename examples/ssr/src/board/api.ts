import { defineExtern } from '@ambit/core'

export const STATIONS = ['Basel', 'Bern', 'Zürich'] as const

export interface Account {
  readonly user: string
  readonly home: string
}

export interface Departure {
  readonly train: string
  readonly to: string
  readonly at: Date
}

export interface Api {
  account(user: string, signal: AbortSignal): Promise<Account>
  departures(station: string, signal: AbortSignal): Promise<Departure[]>
}

async function ask<T>(what: string, of: string, signal: AbortSignal): Promise<T> {
  const response = await fetch(`/api/${what}?${new URLSearchParams({ of })}`, { signal })
  if (!response.ok) throw new Error(`The server answered ${response.status}.`)
  return (await response.json()) as T
}

/** The default is the browser's way, over HTTP. A server gives its store the timetable itself. */
export const ApiExtern = defineExtern<Api>({
  default: {
    account: (user, signal) => ask('account', user, signal),
    async departures(station, signal) {
      const rows = await ask<(Omit<Departure, 'at'> & { at: string })[]>('departures', station, signal)
      return rows.map((row) => ({ ...row, at: new Date(row.at) }))
    },
  },
})
