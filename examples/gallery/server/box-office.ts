import { mkdirSync } from 'node:fs'
import type { EventInput } from '@ambit/events'
import {
  type AppendRequest,
  createEventServer,
  type EventServer,
  postgresStores,
  type Verdict,
} from '@ambit/server'
import { PGlite } from '@electric-sql/pglite'
import { DESKS, tokenOf } from '../src/seats/address.ts'
import { Hall, holdersAfter, objectionTo } from '../src/seats/hall.ts'

/** Judges an append on the version that it expects. The store takes it only if the hall is still at that version. */
async function checkBooking({ events, expect, store }: AppendRequest): Promise<Verdict> {
  const { subject } = events[0] as EventInput
  const [id, toVersion] = [Hall.idOf(subject), expect[subject]]
  if (id === undefined || typeof toVersion !== 'number' || events.some((event) => event.subject !== subject))
    return 'A booking is for one hall, at a known version.'
  const past = []
  for await (const event of store.read(subject, { toVersion })) past.push(event)
  let holders = Hall.replay(id, past).state
  for (const { type, data, actor } of events) {
    const seat = (data as { seat?: string } | null | undefined)?.seat ?? ''
    const objection = objectionTo(holders, type, seat, actor)
    if (objection) return objection
    holders = holdersAfter(holders, type, seat, actor)
  }
  return true
}

/** The event server of the seat booking, on PGlite in a folder. */
export async function openBoxOffice(folder: string): Promise<Pick<EventServer, 'fetch' | 'close'>> {
  mkdirSync(folder, { recursive: true })
  const database = await PGlite.create(folder)
  const server = createEventServer({
    stores: postgresStores(database),
    tokens: DESKS.map((desk) => ({
      token: tokenOf(desk),
      access: 'write',
      subjects: ['/halls'],
      actor: desk,
    })),
    beforeAppend: checkBooking,
  })
  return { fetch: server.fetch, close: () => server.close().then(() => database.close()) }
}
