import { createStore, defineDomain } from '@ambit/core'
import { indexedDbStorage, memoryStorage, persist, StorageExtern, webStorage } from '@ambit/persist'
import { describe, expect, it } from 'vitest'
import { coldTab } from './support'

describe('setting up', () => {
  it('saves nothing without a storage, and is ready once ignited', async () => {
    const tab = coldTab(undefined)
    expect(tab.status()).toBe('loading')
    await tab.start()
    await tab.save(tab.setTitle(() => 'no data'))
    await tab.save(tab.clear())
    expect([tab.status(), tab.title()]).toEqual(['ready', 'Untitled'])
  })

  const counter = (name, options?) =>
    defineDomain({
      name,
      impl: (domain, _id?: number) => {
        const CountState = domain.state({ name: 'CountState', default: 0 })
        persist(domain, { states: { count: CountState }, ...options })
        return {
          query: { CountQuery: domain.query({ name: 'CountQuery', impl: ({ get }) => get(CountState()) }) },
          command: {
            SetCommand: domain.command({ name: 'SetCommand', impl: (_, n) => CountState().new(n) }),
          },
        }
      },
    })

  it('keeps data by name and argument, or by `key` whatever the name', async () => {
    const externs = [StorageExtern.impl(memoryStorage())]
    const [first, second] = [createStore({ externs }), createStore({ externs })]
    const Counter = counter('Counter')
    ;[Counter(1), Counter(2), counter('Old', { key: 'k' })()].forEach((ref, index) => {
      first.igniteDomain(ref)
      first.send(first.getDomain(ref).command.SetCommand(index + 1))
    })
    await first.settled()
    const refs = [Counter(2), Counter(), counter('Renamed', { key: 'k' })()]
    refs.forEach(second.igniteDomain)
    await second.settled()
    expect(refs.map((ref) => second.query(second.getDomain(ref).query.CountQuery()))).toEqual([2, 0, 3])
    expect(() => second.getDomain(counter('Third', { key: 'k' })())).toThrow(/key-in-use/)
  })

  it.each([
    [{ states: [] }, /needs `states` by the names/],
    [{ states: { count: 5 } }, /a state or a collection/],
    [{ key: 5 }, /a string as `key`/],
    [{ version: '2' }, /whole number from 1.*"2"/],
    [{ migrations: { 2: (old) => old } }, /migration "2", which would never run/],
    [{ version: 2, migrations: { 1: (old) => old } }, /migration "1", which would never run/],
    [{ version: 2, migrations: { 2: {} } }, /needs a function/],
    [{ types: { Date } }, /The type "Date"/],
  ])('explains what is wrong with %j', (options, message) => {
    expect(() => createStore().getDomain(counter('Counter', options)())).toThrow(message)
  })

  it('explains a storage that is none', () => {
    expect(() => coldTab(memoryStorage)).toThrow(/needs a storage in StorageExtern/)
    expect(() => indexedDbStorage('')).toThrow(/needs a name/)
    expect(() => webStorage('app', {} as never)).toThrow(/needs a function for its area/)
  })
})
