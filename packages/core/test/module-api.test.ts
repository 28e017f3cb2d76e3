import { applyDefaults, collection, defineDomain, inspectState, track, withOrigin } from '@ambit/core'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { boom, cell, coded, commitsOf, Money, setUp, testStore } from './support'

describe('info.id', () => {
  // Stored data is filed under these, so they can never change.
  it.each([
    [undefined, 'Page'],
    ['7', 'Page("7")'],
    [7, 'Page(7)'],
    [{ b: [1n, null], a: true }, 'Page({"a":true,"b":[1n,null]})'],
    [new Date(5), 'Page(#Date(5))'],
    [new Set(['b', 'a']), 'Page(#Set("a","b"))'],
    [new Money(3), 'Page(#(3))'],
  ])('is the same in every run: %#', (arg, id) => {
    const ids = []
    const Page = defineDomain({ name: 'Page', impl: (domain, _arg) => void ids.push(domain.info.id) })
    testStore().store.getDomain(Page(arg))
    expect(ids).toEqual([id])
  })
})

describe('trackers with an origin', () => {
  const under = (...origins) =>
    setUp((domain) => {
      const { State } = cell(domain, 'Title', '')
      for (const origin of origins) track(domain, { name: origin ?? 'plain', states: [State], origin })
    })

  it.each([
    [['peer', 'history'], /own UndoCommand/],
    [['storage', 'peer'], /y-indexeddb/],
    [['storage', 'storage'], /one of them/],
    [['peer', 'peer'], /one of them/],
  ])('cannot be %j on one state', (origins, remedy) => {
    expect(() => under(...origins)).toThrow(remedy)
    expect(() => under(...origins)).toThrow(coded('state-taken'))
  })

  it('may be undo beside storage, and any beside a plain one', () => {
    expect(() => [under('history', 'storage', 'history'), under('peer', undefined)]).not.toThrow()
  })

  it('hold their key in one store, until their domain is freed', () => {
    const Saved = defineDomain({
      name: 'Saved',
      impl: (domain, _id) =>
        void track(domain, { name: 'persist', states: [], origin: 'storage', key: 'same' }),
    })
    const { store } = testStore()
    store.getDomain(Saved(1))
    expect(() => store.getDomain(Saved(2))).toThrow(/Saved\(1\).persist and Saved\(2\).persist.*key-in-use/)
    expect(() => testStore().store.getDomain(Saved(2))).not.toThrow()
    store.discardDomain(Saved(1))
    expect(() => store.getDomain(Saved(2))).not.toThrow()
  })
})

describe('a module', () => {
  it('sends until its instance is freed, and reports', () => {
    const { store, domain, Set, errors, TestDomain } = setUp((domain) => ({
      domain,
      ...cell(domain, 'N', 0),
    }))
    const commits = commitsOf(store)
    domain.send(Set(1))
    store.discardDomain(TestDomain())
    domain.send(Set(2))
    expect(commits.map(({ changes }) => changes[0].after)).toEqual([1])
    domain.report(boom, 'saver')
    expect(errors.splice(0)).toEqual([{ error: boom, source: 'module', domain: domain.info, name: 'saver' }])
  })

  it('inspects states, and puts back defaults that fail their schema', () => {
    const { store, Title, Late, Rows } = setUp((domain) => ({
      Title: domain.state({ name: 'Title', default: '', schema: v.pipe(v.string(), v.nonEmpty()) }),
      Late: domain.state({ name: 'Late', defer: true }),
      Rows: collection(domain, { name: 'Rows', key: (row) => row.id, default: [{ id: 1 }] }),
    }))
    store.send([Title().new('a'), Late().new(1), Rows.put({ id: 2 })])
    expect(inspectState(Title)).toMatchObject({ kind: 'state', name: 'Title', value: 'a', default: '' })
    expect(inspectState(Rows)).toMatchObject({ value: [{ id: 1 }, { id: 2 }], default: [{ id: 1 }] })
    expect(inspectState(Rows).keyOf({ id: 9 })).toBe(9)

    store.send(withOrigin('storage', applyDefaults([Title, Late, Rows])))
    expect([Title, Late, Rows].map((state) => inspectState(state).value)).toEqual([
      '',
      undefined,
      [{ id: 1 }],
    ])
    expect(inspectState(Late).hasValue).toBe(false)
    expect(() => inspectState(Title())).toThrow(coded('invalid-handle'))
  })
})
