// @vitest-environment jsdom
import { defineDomain } from '@ambit/core'
import { explain, mountInspector, recorder, reduxDevtools } from '@ambit/devtools'
import { describe, expect, it, onTestFinished } from 'vitest'
import { defineShop, installExtension, isCollected, testStore } from './support'

const Shop = defineShop()

function mounted(stores, options = { open: true }) {
  const inspector = mountInspector(stores, options)
  onTestFinished(inspector.unmount)
  const root = document.querySelector('ambit-inspector').shadowRoot
  const all = (selector) => [...root.querySelectorAll(selector)]
  const texts = (selector) => all(selector).map((element) => element.textContent)
  const click = (name) =>
    all('button')
      .find((button) => (button.getAttribute('aria-label') ?? button.textContent).startsWith(name))
      .click()
  return { ...inspector, root, all, texts, click, rows: () => texts('.row .name') }
}

function shop(options?) {
  const { store } = testStore(options)
  const { query, command } = store.getDomain(Shop())
  return { store, ...query, ...command }
}

describe('mountInspector', () => {
  it('follows the store from its first opening until it is unmounted, and draws only while open', async () => {
    const { store, Note, Write } = shop()
    const { root, rows, click, toggle, unmount } = mounted(store, {})
    store.send(Write(1))
    expect(() => explain(store, Note())).toThrow(/not-recorded/)
    click('Inspector')
    store.send(Write(2))
    await expect.poll(rows).toEqual(['Write 2'])

    toggle()
    store.send(Write(3))
    expect(root.textContent).toBe('Inspector')
    toggle(true)
    expect(rows()).toEqual(['Write 3', 'Write 2'])

    unmount()
    toggle(true)
    expect(document.querySelector('ambit-inspector')).toBeNull()
    expect(() => explain(store, Note())).toThrow(/not-recorded/)
  })

  it('shows what a recorder kept, with the reason for each rollback, and filters it', () => {
    const { store, Write, Put } = shop({ plugins: [recorder()] })
    store.send(Write(1))
    expect(() => store.send(Put({}))).toThrow()
    const { root, rows, texts } = mounted(store)
    expect(rows()).toEqual(['Put {}', 'Write 1'])
    expect(texts('.details')[0]).toMatch(/Rolled back.*Shop.Rows got undefined for a key/)
    const filter = Object.assign(root.querySelector('.filter'), { value: 'notestate' })
    filter.dispatchEvent(new Event('input'))
    expect(rows()).toEqual(['Write 1'])
  })

  it('keeps the focus and the chosen commit while others arrive', async () => {
    const { store, Write } = shop({ plugins: [recorder()] })
    store.send(Write(1))
    const { root, rows, all, texts } = mounted(store)
    const [row] = all('.row')
    row.focus()
    row.click()
    store.send(Write(2))
    await expect.poll(rows).toHaveLength(2)
    expect(root.activeElement).toBe(row)
    expect(texts('.after')).toEqual(['1'])
  })

  it('draws a bounded part of a large commit and of a large collection, and then drops the commit', () => {
    const { store, Fill, Write, Item } = shop({ plugins: [recorder()] })
    for (let id = 0; id < 200; id++) store.subscribeQuery(Item(id), () => {})
    store.send(Fill(Array.from({ length: 100_001 }, (_, id) => ({ id }))))
    const { all, click, texts } = mounted(store)
    expect(all('*').length).toBeLessThan(400)
    expect(texts('.box text')).toContain('195 other arguments')
    click('Domains')
    click('100,001 rows')
    expect(all('*').length).toBeLessThan(600)
    expect(texts('.more')).toContain('99,951 more…')

    store.send(Write(1))
    click('Timeline')
    expect(texts('.row .name')).toEqual(['Write 1'])
  })

  it('runs no query and no getter to draw', () => {
    const { store } = testStore()
    const touched = []
    const impl = (domain) => {
      domain.state({ name: 'State', default: { get lazy() { return touched.push('getter') } } }) // prettier-ignore
      return { query: { Query: domain.query({ name: 'Query', impl: () => touched.push('query') }) } }
    }
    store.getDomain(defineDomain({ name: 'Lazy', impl })()).query.Query()
    const { click, texts } = mounted(store)
    click('Domains')
    expect(texts('.facing td:not(.aside)')).toEqual(['{ lazy: (getter) }', 'not read yet'])
    expect(touched).toEqual([])
  })

  it('shares its timeline with the extension, so that each knows of travel in the other', async () => {
    const monitors = installExtension()
    const { store, Note, Write } = shop({ plugins: [reduxDevtools()] })
    for (const value of [1, 2, 3]) store.send(Write(value))
    const { click, texts } = mounted(store)
    monitors[0].jump(2)
    await expect.poll(() => texts('.row.here .name')).toEqual(['Write 2'])
    click('Step back')
    expect(store.query(Note())).toBe(1)
    expect(monitors[0].types().at(-1)).toBe('[devtools] Shop.NoteState')
  })

  it('switches between stores, says when one is discarded, and lets its values go', async () => {
    const [left, right] = ['left', 'right'].map((name) => shop({ name, plugins: [recorder()] }))
    const value = new WeakRef({})
    right.store.send(right.Ring(value.deref()))
    right.store.send(right.Write(1))
    const { root, rows, texts } = mounted([left.store, right.store])
    expect(rows()).toEqual([])
    Object.assign(root.querySelector('select'), { selectedIndex: 1 }).dispatchEvent(new Event('change'))
    expect(rows()).toEqual(['Write 1', 'Ring {}'])
    right.store.discard()
    await expect.poll(() => texts('.body')).toEqual(['This store was discarded.'])
    expect(await isCollected(value)).toBe(true)
  })

  it('says what is wrong with its input', () => {
    expect(() => mountInspector({})).toThrow(/a store/)
    expect(() => mountInspector([])).toThrow(/at least one store/)
    expect(() => mountInspector(shop().store, { container: null })).toThrow(/container/)
    expect(document.querySelector('ambit-inspector')).toBeNull()
  })
})
