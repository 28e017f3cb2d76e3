import type { Plugin } from 'vite'
import { CITY_FILE, type CityBatch, type CityRecord } from '../src/explorer/city-file.ts'
import { allCities } from './cities.ts'

const BATCH_SIZE = 2_000

function convert(): string {
  const records = allCities().map(({ cityId, name, country, population, loc }): CityRecord => {
    const [longitude, latitude] = loc.coordinates
    return [cityId, name, country, population, Number(latitude.toFixed(2)), Number(longitude.toFixed(2))]
  })
  let text = ''
  for (let start = 0; start < records.length; start += BATCH_SIZE) {
    const batch: CityBatch = { total: records.length, records: records.slice(start, start + BATCH_SIZE) }
    text += `${JSON.stringify(batch)}\n`
  }
  return text
}

/** Converts the cities for the explorer: into a file of the build, or on request in development. */
export function cityData(): Plugin {
  let text: string | undefined
  return {
    name: 'city-data',
    configureServer(server) {
      server.middlewares.use(`/${CITY_FILE}`, (_, response) => {
        response.setHeader('Content-Type', 'application/x-ndjson; charset=utf-8').end((text ??= convert()))
      })
    },
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: CITY_FILE, source: convert() })
    },
  }
}
