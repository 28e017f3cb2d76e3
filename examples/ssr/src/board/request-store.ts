import { createStore, type Store } from '@ambit/core'
import { ApiExtern } from './api'
import { BoardDomain } from './domain'
import { timetable } from './timetable'

/** Each request gets a store of its own. A real app would take the user from the session, and not from the URL. */
export function createRequestStore(
  user: string | null | undefined,
  cookie: string | null | undefined,
): Store {
  const store = createStore({ externs: [ApiExtern.impl(timetable)] })
  store.send(
    store.getDomain(BoardDomain()).command.SignInCommand({ user: user || 'guest', session: cookie ?? '' }),
  )
  return store
}
