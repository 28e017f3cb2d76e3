import { collection, defineDomain, resource, task } from '@ambit/core'
import { reasonOf } from '../../shell/reason'
import type { Trip } from '../api-types'
import { HttpExtern } from './http'

export const TripsDomain = defineDomain({
  name: 'TripsDomain',
  impl: (domain) => {
    const request = domain.getExtern(HttpExtern)
    const Trips = collection(domain, {
      name: 'Trips',
      key: (trip: Trip & { readonly isSaving?: true }) => trip.id,
    })
    const RefusalState = domain.state({ name: 'RefusalState', default: '' })
    const RefusalQuery = domain.query({ name: 'RefusalQuery', impl: ({ get }) => get(RefusalState()) })

    const StoredQuery = resource(domain, {
      name: 'StoredQuery',
      load: async (_, { signal }) => (await (await request('/trips', { signal })).json()) as Trip[],
    })
    StoredQuery.changed((_, { current }) =>
      current.type === 'success' ? Trips.replace(current.value) : null,
    )

    const RenameCommand = task(domain, {
      name: 'RenameCommand',
      // The server gets the renames in the order in which they were made. All of them show at once.
      mode: 'concat',
      optimistic: (_, trip: Trip) => Trips.put({ ...trip, isSaving: true }),
      run: async ({ confirm, signal }, { id, name }: Trip) => {
        try {
          const response = await request(`/trips/${id}`, { method: 'PUT', body: name, signal })
          confirm(Trips.put((await response.json()) as Trip))
        } catch (error) {
          confirm(RefusalState().new(`“${name}” was not saved. ${reasonOf(error)}`))
        }
      },
    })
    RenameCommand.before(() => RefusalState().new(''))

    return { query: { StoredQuery, TripsQuery: Trips.items, RefusalQuery }, command: { RenameCommand } }
  },
})
