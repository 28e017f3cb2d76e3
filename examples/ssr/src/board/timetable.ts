import { setTimeout } from 'node:timers/promises'
import { type Api, STATIONS } from './api'

const DESTINATIONS = ['Geneva', 'Lugano', 'Chur', 'Lucerne', 'Interlaken', 'Lausanne']

/** Made-up data that takes its time, as a database would. It runs on the server alone. */
export const timetable: Api = {
  async account(user, signal) {
    await setTimeout(10 + Math.random() * 20, undefined, { signal })
    return { user, home: STATIONS[user.length % STATIONS.length]! }
  },
  async departures(station, signal) {
    await setTimeout(100 + Math.random() * 50, undefined, { signal })
    const offset = STATIONS.findIndex((known) => known === station)
    if (offset < 0) return []
    return DESTINATIONS.map((_, index) => ({
      train: `IC ${(offset + 1) * 100 + index}`,
      to: DESTINATIONS[(index + offset) % DESTINATIONS.length]!,
      at: new Date(Date.UTC(2030, 0, 1, 8, 4 * offset + 13 * index)),
    }))
  },
}

/** Answers the browser's requests under /api. */
export async function answer(url: URL, signal: AbortSignal): Promise<Response> {
  const of = url.searchParams.get('of') ?? ''
  if (url.pathname === '/api/account') return Response.json(await timetable.account(of, signal))
  if (url.pathname === '/api/departures') return Response.json(await timetable.departures(of, signal))
  return Response.json({ error: 'Not found' }, { status: 404 })
}
