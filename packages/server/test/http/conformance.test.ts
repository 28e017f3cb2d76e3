import { eventStoreConformance } from '@ambit/events/testing'
import { startTestServer } from '@ambit/server/testing'
import { afterAll, beforeAll, describe, it } from 'vitest'

let test
beforeAll(async () => void (test = await startTestServer()))
afterAll(() => test.close())

function conformance(options) {
  const open = async (store) => {
    await test.server.store(store)
    return test.connect({ store, ...options })
  }
  return eventStoreConformance(open, { shared: true })
}

describe('httpEventStore', () => {
  for (const { name, run } of conformance({})) it(name, run)
})

describe('httpEventStore with fewer connections than observers', () => {
  for (const { name, run } of conformance({ streams: 1 }))
    if (name.includes('observe')) it.concurrent(name, run)
})
