import { defineDomain, resource } from '@ambit/core'
import { debounceTime, map } from 'rxjs'
import type { Match } from '../api-types'
import { HttpExtern } from './http'

export const SearchDomain = defineDomain({
  name: 'SearchDomain',
  impl: (domain) => {
    const request = domain.getExtern(HttpExtern)
    const TextState = domain.state({ name: 'TextState', default: '' })
    /** The text, once typing has paused. */
    const TermState = domain.state({ name: 'TermState', default: '' })

    const TextQuery = domain.query({ name: 'TextQuery', impl: ({ get }) => get(TextState()) })
    const MatchesQuery = resource(domain, {
      name: 'MatchesQuery',
      input: ({ get }) => get(TermState()) || undefined,
      load: async (text, { signal }) => {
        const response = await request(`/search?${new URLSearchParams({ text })}`, { signal })
        return (await response.json()) as Match[]
      },
      retry: 1,
    })

    const TypeCommand = domain.command({
      name: 'TypeCommand',
      impl: (_, text: string) => TextState().new(text),
    })
    domain.effect({
      name: 'PauseEffect',
      impl: ({ fromQuery }) =>
        fromQuery(TextQuery()).pipe(
          debounceTime(120),
          map((text) => TermState().new(text.trim())),
        ),
    })

    return { query: { TextQuery, MatchesQuery }, command: { TypeCommand } }
  },
})
