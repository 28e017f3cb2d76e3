import { PGlite } from '@electric-sql/pglite'
import { afterAll, beforeAll, describe } from 'vitest'
import { describeTables } from './tables'

let client
beforeAll(async () => void (client = await PGlite.create()))
afterAll(() => client.close())

describe('a table projection on PGlite', () => describeTables(() => client))
