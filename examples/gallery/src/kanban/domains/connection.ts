import { defineDomain, defineExtern } from '@ambit/core'
import { map, NEVER, type Observable, of, startWith, switchMap } from 'rxjs'

/** Connects for as long as it is subscribed to, and tells whether the server has answered. */
export const ConnectionExtern = defineExtern<Observable<boolean>>({ default: NEVER })

export const ConnectionDomain = defineDomain({
  name: 'ConnectionDomain',
  impl: (domain) => {
    const connection = domain.getExtern(ConnectionExtern)
    const WantedState = domain.state({ name: 'WantedState', default: true })
    const SyncedState = domain.state({ name: 'SyncedState', default: false, transient: true })
    const WantedQuery = domain.query({ name: 'WantedQuery', impl: ({ get }) => get(WantedState()) })
    const StatusQuery = domain.query({
      name: 'StatusQuery',
      impl: ({ get }) => (!get(WantedState()) ? 'Offline' : get(SyncedState()) ? 'Synced' : 'Connecting…'),
    })
    const SwitchCommand = domain.command({
      name: 'SwitchCommand',
      impl: (_, isWanted: boolean) => WantedState().new(isWanted),
    })
    domain.effect({
      name: 'ConnectEffect',
      impl: ({ get, fromQuery }) =>
        fromQuery(WantedQuery()).pipe(
          startWith(get(WantedQuery())),
          switchMap((isWanted) => (isWanted ? connection : of(false))),
          map((isSynced) => SyncedState().new(isSynced)),
        ),
    })
    return { query: { WantedQuery, StatusQuery }, command: { SwitchCommand } }
  },
})
