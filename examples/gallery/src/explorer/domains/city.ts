import type { CityRecord } from '../city-file'

export interface City {
  readonly id: number
  readonly name: string
  /** The name as `fold` gives it, for searching and sorting. */
  readonly folded: string
  /** An ISO 3166 code. */
  readonly country: string
  readonly population: number
  readonly latitude: number
  readonly longitude: number
}

const PLAIN_LETTERS: Record<string, string> = {
  ł: 'l',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
}

/** Drops case, accents and apostrophes, so that "sao paulo" finds São Paulo and "lodz" finds Łódź. */
export function fold(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\p{M}'`‘’ʻʼ]/gu, '')
    .replace(/[łøđðħıßæœ]/g, (letter) => PLAIN_LETTERS[letter]!)
}

export function cityOf([id, name, country, population, latitude, longitude]: CityRecord): City {
  return { id, name, folded: fold(name), country, population, latitude, longitude }
}

const regions = new Intl.DisplayNames('en', { type: 'region' })
const countries = new Map<string, { readonly name: string; readonly folded: string }>()

/** Remembered, since sorting by country asks millions of times. */
export function countryOf(code: string): { readonly name: string; readonly folded: string } {
  if (!countries.has(code)) {
    const name = regions.of(code) ?? code
    countries.set(code, { name, folded: fold(name) })
  }
  return countries.get(code)!
}

export const formatCount = new Intl.NumberFormat('en').format

export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}

/** The columns of the table, each with its ascending order. */
export const ORDERS = {
  name: (a, b) => compareText(a.folded, b.folded),
  country: (a, b) => compareText(countryOf(a.country).folded, countryOf(b.country).folded),
  population: (a, b) => a.population - b.population,
  latitude: (a, b) => a.latitude - b.latitude,
  longitude: (a, b) => a.longitude - b.longitude,
} satisfies Record<string, (a: City, b: City) => number>

export type Column = keyof typeof ORDERS
export const COLUMNS = Object.keys(ORDERS) as Column[]
