/** The file that the gallery's server makes. Each of its lines is one `CityBatch`, as JSON. */
export const CITY_FILE = 'cities.ndjson'

export type CityRecord = readonly [
  id: number,
  name: string,
  country: string,
  population: number,
  latitude: number,
  longitude: number,
]

export interface CityBatch {
  /** How many records the whole file has. */
  readonly total: number
  readonly records: readonly CityRecord[]
}
