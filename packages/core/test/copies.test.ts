import { createStore } from '@ambit/core'
import { expect, it, vi } from 'vitest'
import { coded } from './support'

it('says so when a domain comes from another copy of the core', async () => {
  vi.resetModules()
  const { defineDomain } = await import('@ambit/core')
  const Domain = defineDomain({ name: 'Domain', impl: () => ({}) })
  expect(() => createStore().getDomain(Domain())).toThrow(coded('invalid-handle', 'another copy'))
})
