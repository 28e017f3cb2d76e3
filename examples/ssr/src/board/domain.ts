import { defineDomain, resource } from '@ambit/core'
import { ApiExtern } from './api'

export const BoardDomain = defineDomain({
  name: 'BoardDomain',
  impl: (domain) => {
    const api = domain.getExtern(ApiExtern)

    const UserState = domain.state({ name: 'UserState', default: 'guest' })
    // What a server knows of a request, and the page must not.
    const SessionState = domain.state({ name: 'SessionState', default: '', transient: true })
    const ChosenState = domain.state<string | null>({ name: 'ChosenState', default: null })
    const PinnedState = domain.state<readonly string[]>({ name: 'PinnedState', default: [] })

    const AccountQuery = resource(domain, {
      name: 'AccountQuery',
      input: ({ get }) => get(UserState()),
      load: (user, { signal }) => api.account(user, signal),
    })
    const StationQuery = domain.query({
      name: 'StationQuery',
      impl: ({ get }) => {
        const account = get(AccountQuery())
        return get(ChosenState()) ?? (account.type === 'success' ? account.value.home : undefined)
      },
    })
    // It has no input, and so waits, until the account has loaded.
    const DeparturesQuery = resource(domain, {
      name: 'DeparturesQuery',
      input: ({ get }) => get(StationQuery()),
      load: (station, { signal }) => api.departures(station, signal),
    })
    const IsPinnedQuery = domain.query({
      name: 'IsPinnedQuery',
      impl: ({ get }, train: string) => get(PinnedState()).includes(train),
    })

    const SignInCommand = domain.command({
      name: 'SignInCommand',
      impl: (_, { user, session }: { user: string; session: string }) => [
        UserState().new(user),
        SessionState().new(session),
      ],
    })
    const ChooseCommand = domain.command({
      name: 'ChooseCommand',
      impl: (_, station: string) => ChosenState().new(station),
    })
    const PinCommand = domain.command({
      name: 'PinCommand',
      impl: ({ get }, train: string) => {
        const pinned = get(PinnedState())
        return PinnedState().new(
          pinned.includes(train) ? pinned.filter((other) => other !== train) : [...pinned, train],
        )
      },
    })

    return {
      query: { AccountQuery, StationQuery, DeparturesQuery, IsPinnedQuery },
      command: { SignInCommand, ChooseCommand, PinCommand },
    }
  },
})
