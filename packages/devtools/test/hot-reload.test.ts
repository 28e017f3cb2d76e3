import { defineDomain } from '@ambit/core'
import { explain, hotDomains, hotReload, mountInspector, recorder } from '@ambit/devtools'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { defineShop, testStore } from './support'

let runCount = 0

/** A file as Vite runs it: each run is a module with a URL of its own, and all share `hot.data`. */
function hotFile() {
  const hot = { data: {}, invalidate: vi.fn() }
  onTestFinished(() => void vi.unstubAllGlobals())
  const start = (exports, hot) => {
    const id = `run${++runCount}`
    vi.stubGlobal(id, exports)
    const url = `data:text/javascript,export const { ${Object.keys(exports)} } = globalThis.${id}`
    hotDomains({ url, hot })
  }
  const run = async (exports) => {
    start(exports, hot)
    // Files are swapped in order, so this one is done once a later one has been looked at.
    const later = { data: {} }
    start({}, later)
    await vi.waitUntil(() => later.data.ambit, { interval: 1, timeout: 15_000 })
  }
  return { run, invalidate: hot.invalidate }
}

describe('hotDomains', () => {
  it('swaps the code in the stores that have the plugin, and in no others', async () => {
    const named = (text) => {
      const impl = (domain) => ({ query: { Text: domain.query({ name: 'Text', impl: () => text }) } })
      return defineDomain({ name: 'Named', impl })
    }
    const Named = named('old')
    const stores = [[hotReload()], [hotReload()], []].map((plugins) => testStore({ plugins }).store)
    const read = () => stores.map((store) => store.query(store.getDomain(Named()).query.Text()))
    const { run } = hotFile()
    await run({ Named })
    expect(read()).toEqual(['old', 'old', 'old'])
    await run({ Named: named('new') })
    expect(read()).toEqual(['new', 'new', 'old'])
  })

  it('keeps the state of a domain that was taken out of the file and put back, and explains it still', async () => {
    const { store } = testStore({ plugins: [hotReload(), recorder()] })
    const { run } = hotFile()
    const [Shop, Later] = [defineShop(), defineShop()]
    await run({ Shop })
    const { query, command } = store.getDomain(Shop())
    store.subscribeQuery(query.Note(), () => {})
    store.send(command.Write(1))
    await run({})
    await run({ Shop: Later })
    store.send(store.getDomain(Later()).command.Write(2))
    expect(explain(store, query.Note()).text).toBe(
      'Shop.Write(2)\n  Shop.NoteState: 1 → 2\n  Shop.Note: 1 → 2',
    )
  })

  const cyclic = () => ((value) => Object.assign(value, { value }))({})
  it.each([
    ['data', () => ({ list: [1, /a/], when: new Date(0), names: new Map([[1, new Set('a')]]) }), false],
    ['a function, which may close over anything', () => (n) => n + 1, true],
    ['a cycle', cyclic, false],
    ['another number', (run) => run, true],
    ['other data deep inside', (run) => ({ names: new Map([[1, [run]]]) }), true],
    ['a class', () => class Money {}, true],
    ['an instance that hides what it holds', () => new WeakMap(), true],
  ])('has the importers run again only if need be: %s', async (_, make, isStale) => {
    testStore({ plugins: [hotReload()] })
    const { run, invalidate } = hotFile()
    for (const number of [1, 2]) await run({ Shop: defineShop(), other: make(number) })
    expect(invalidate.mock.calls).toEqual(isStale ? [[expect.stringMatching(/^other changed/)]] : [])
  })

  it('does not swallow the edit of a file that exports no domain', async () => {
    testStore({ plugins: [hotReload()] })
    const { run, invalidate } = hotFile()
    for (const other of [1, 1]) await run({ other })
    expect(invalidate.mock.calls).toEqual([['it exports no domain']])
  })

  it('does not swallow an edit when no live store has the plugin', async () => {
    testStore({ plugins: [hotReload()] }).store.discard()
    const { run, invalidate } = hotFile()
    for (const Shop of [defineShop(), defineShop()]) await run({ Shop })
    expect(invalidate.mock.calls).toEqual([[expect.stringContaining('hotReload()')]])
  })

  it('refuses what is not import.meta', () => {
    expect(() => hotDomains({ data: {} })).toThrow(/import\.meta.*invalid-options/)
  })
})

it('mounts no inspector where there is no page', () => {
  const { store } = testStore()
  const { query } = store.getDomain(defineShop()())
  mountInspector(store, { open: true }).toggle(true)
  expect(() => explain(store, query.Note())).toThrow(/not-recorded/)
})
