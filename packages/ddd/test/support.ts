import { expect } from 'vitest'

export const coded = (code) => expect.objectContaining({ name: 'DddError', code })

export const seeded = { seed: 20_261_221, numRuns: Number(process.env.PROPERTY_RUNS ?? 100) }
