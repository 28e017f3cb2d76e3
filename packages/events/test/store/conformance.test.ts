import { memoryEventStore } from '@ambit/events'
import { eventStoreConformance } from '@ambit/events/testing'
import { describe, expect, it } from 'vitest'

describe('memoryEventStore', () => {
  for (const { name, run } of eventStoreConformance(() => memoryEventStore())) it(name, run)
})

describe('the conformance suite', () => {
  const faults = {
    'lets exactly one of 20 racing writers win': (store) => ({ append: (events) => store.append(events) }),
    'reads between bounds, and up to a limit': (store) => ({
      read: (subject, options) => store.read(subject, { ...options, before: undefined }),
    }),
    'stores events and records together, or neither': (store) => ({
      async write({ events = [], ...rest }) {
        await store.append(events)
        return store.write(rest)
      },
    }),
  }

  it.each(Object.entries(faults))('fails a faulty store at "%s"', async (name, fault) => {
    const checks = eventStoreConformance(() => {
      const store = memoryEventStore()
      return { ...store, ...fault(store) }
    })
    await expect(checks.find((check) => check.name === name).run()).rejects.toMatchObject({
      code: 'expectation-failed',
    })
  })
})
