import { collection, defineDomain, resource, task } from '@ambit/core'
import { map } from 'rxjs'
import * as v from 'valibot'
import { describe, expect, it, vi } from 'vitest'
import { boom, cell, coded, commitsOf, failing, heard, manual, nextTurn, setUp } from './support'

function arrange(options = (_handles) => ({})) {
  const { calls, start } = manual()
  const made = setUp((domain) => {
    const handles = {
      a: cell(domain, 'A', 0),
      Rows: collection(domain, { name: 'Rows', key: (row) => row.id, default: [{ id: 'a', title: 'old' }] }),
    }
    const Save = task(domain, {
      name: 'Save',
      run: (context, arg) => start({ arg, ...context }),
      ...options(handles),
    })
    return { ...handles, domain, Save, Fail: failing(domain) }
  })
  const outcome = (arg) => made.store.run(made.Save(arg)).catch((error) => error.code ?? error)
  return { ...made, calls, outcome }
}

describe('a task', () => {
  it('starts after the commit, and not at all after a rollback', async () => {
    const { store, a, Save, Fail, calls } = arrange(({ a }) => ({ optimistic: () => a.Set(9) }))
    expect(() => store.send([Save(1), Fail()])).toThrow(boom)
    await store.settled()
    expect([calls, store.query(Save.status()), store.query(a.Query())]).toEqual([[], { type: 'default' }, 0])
    store.send([Save(1), a.Set(1)])
    expect(calls[0].get(a.Query())).toBe(1)
  })

  it('gives its result or its failure to store.run, and its stages to status', async () => {
    const { store, Save, calls, outcome } = arrange()
    const statuses = heard(store, Save.status())
    const first = outcome(1)
    calls[0].progress(50)
    calls[0].resolve('saved')
    expect(await first).toBe('saved')
    const second = outcome(2)
    calls[1].reject(boom)
    expect(await second).toBe(boom)
    expect(statuses).toStrictEqual([
      { type: 'loading' },
      { type: 'loading', progress: 50 },
      { type: 'success', value: 'saved' },
      { type: 'loading', previous: 'saved' },
      { type: 'failed', error: boom, previous: 'saved' },
    ])
  })

  it('rejects store.run for a refused argument, a run that throws at once, and an action that is no task', async () => {
    const { store, a, outcome } = arrange(() => ({ schema: v.number(), run: () => JSON.parse('{') }))
    expect([await outcome('1'), await outcome(1)]).toEqual(['schema-refused', expect.any(SyntaxError)])
    await expect(store.run(a.Set(1))).rejects.toEqual(coded('invalid-handle', "a task's action"))
    expect(store.query(a.Query())).toBe(0)
  })

  it.each([
    ['merge', [1, 2, 3], [1, 2, 3]],
    ['switch', [1, 2, 3], ['canceled', 'canceled', 3]],
    ['concat', [1], [1, 2, 3]],
    ['exhaust', [1], [1, 'canceled', 'canceled']],
  ])('in %s mode starts %o at once, and ends as %o', async (mode, started, outcomes) => {
    const { store, calls, outcome } = arrange(() => ({ mode }))
    const results = Promise.all([1, 2, 3].map(outcome))
    expect(calls.map(({ arg }) => arg)).toEqual(started)
    for (const { arg, resolve, signal } of calls) {
      expect(signal.aborted).toBe(outcomes[arg - 1] === 'canceled')
      resolve(arg)
      await nextTurn()
    }
    expect(await results).toEqual(outcomes)
    await store.settled()
  })

  it.each(['switch', 'concat'])('in %s mode aborts a canceled run before the next starts', (mode) => {
    const log = []
    const run = ({ signal }, n) => {
      log.push(`start ${n}`)
      return new Promise(() => (signal.onabort = () => log.push(`abort ${n}`)))
    }
    const { store, Save } = arrange(() => ({ mode, run }))
    for (const action of [Save(1), Save(2), Save.cancel(1)]) store.send(action)
    expect(log).toEqual(['start 1', 'abort 1', 'start 2'])
  })

  it('gives store.run the result of its own run, not of one that a hook started', async () => {
    const { Save, outcome } = arrange(() => ({ run: (_, arg) => arg }))
    Save.before((_, arg) => (arg === 'child' ? Save('parent') : null))
    expect(await outcome('child')).toBe('child')
  })

  it('that has ended may still send, until a reset', async () => {
    const { store, a, Save, calls } = arrange()
    store.send(Save())
    calls[0].resolve()
    await store.settled()
    const values = heard(store, a.Query())
    calls[0].send(a.Set(1))
    store.reset()
    calls[0].send(a.Set(2))
    expect(values).toEqual([1, 0])
  })

  it('names the commit that started it as the cause of what it first sends', () => {
    const { store, a, Save } = arrange(({ a }) => ({ run: ({ send }) => send(a.Set(2)) }))
    const commits = commitsOf(store)
    store.send([a.Set(1), Save()])
    expect(commits[1].cause).toEqual({ commit: commits[0].id })
  })

  it('tells runs apart by the content of their argument, which need not have any', () => {
    const { store, a, Save, Fail, calls } = arrange()
    store.send([Save({ id: 1 }), Save({ id: 2 }), Save(new (class Upload {})())])
    expect(() => store.send([Save.cancel(), Fail()])).toThrow(boom)
    store.send(Save.cancel({ id: 1 }))
    const types = () =>
      [{ id: 1 }, { id: 2 }, { id: 3 }, undefined].map((arg) => store.query(Save.status(arg)).type)
    expect([types(), calls.map(({ signal }) => signal.aborted)]).toEqual([
      ['canceled', 'loading', 'default', 'loading'],
      [true, false, false],
    ])
    store.send(Save.cancel())
    calls[1].send(a.Set(1))
    calls[1].progress(1)
    expect([types(), store.query(a.Query())]).toEqual([['canceled', 'canceled', 'default', 'canceled'], 0])
  })

  it.each(['reset', 'discardDomain', 'discard'])(
    'is canceled by %s, with no rejection left unhandled',
    async (method) => {
      const { store, a, Save, calls, outcome, TestDomain } = arrange(({ a }) => ({
        mode: 'concat',
        optimistic: () => a.Set(9),
      }))
      const awaited = outcome(1)
      void store.run(Save(2))
      store[method](TestDomain())
      calls[0].confirm(a.State().new(1))
      calls[0].reject(calls[0].signal.reason)
      await store.settled()
      await nextTurn()
      expect([await awaited, calls.length]).toEqual(['canceled', 1])
      if (method !== 'discard')
        expect([store.query(a.Query()), store.query(Save.status())]).toEqual([0, { type: 'default' }])
    },
  )

  it('ends, and loses its layer, even if a hook on its status throws', async () => {
    const { store, errors, a, Save, Fail, calls } = arrange(({ a }) => ({ optimistic: () => a.Set(9) }))
    Save.status.changed((_, { current }) => (current.type === 'success' ? Fail() : null))
    store.send(Save())
    calls[0].resolve()
    await store.settled()
    expect([store.query(a.Query()), errors.splice(0)]).toMatchObject([0, [{ error: boom, source: 'hook' }]])
  })
})

describe('an optimistic layer', () => {
  it('is seen by views alone: not by commands, effects, invariants, hooks or commits', () => {
    const { store, domain, a, Save, calls, TestDomain } = arrange(({ a }) => ({
      optimistic: ({ get }, n) => a.Set(get(a.State()) + n),
    }))
    const seen = []
    const note = (name) => (value) => (seen.push([name, value]), null)
    domain.invariant({ name: 'Small', check: ({ get }) => get(a.Query()) < 10 })
    a.Query.changed((_, { current }) => note('hook')(current))
    domain.effect({ name: 'Effect', impl: ({ fromQuery }) => fromQuery(a.Query()).pipe(map(note('effect'))) })
    const Add = domain.command({ name: 'Add', impl: ({ get }, n) => a.Set(get(a.Query()) + n) })
    store.igniteDomain(TestDomain())
    const [values, commits] = [heard(store, a.Query()), commitsOf(store)]

    store.send(Save(100))
    store.send(Add(1))
    expect(() => store.send(Add(9))).toThrow(coded('invariant-broken'))
    expect([store.query(a.Query()), calls[0].get(a.Query()), values]).toEqual([101, 1, [100, 101]])
    expect(seen).toEqual([
      ['hook', 1],
      ['effect', 1],
      ['hook', 10],
    ])
    expect(commits.map(({ changes }) => changes)).toMatchObject([[{ before: 0, after: 1 }]])
  })

  it('gives way to confirm in one transaction, so a row never shows twice or flickers', async () => {
    const { store, Rows, Save, calls } = arrange(({ Rows }) => ({
      optimistic: (_, id) => Rows.insert({ id }),
    }))
    const lists = heard(store, Rows.items())
    store.send([Save('b'), Save('temporary')])
    calls[0].confirm(Rows.insert({ id: 'b' }))
    calls[1].confirm(Rows.insert({ id: 'c' }))
    for (const { resolve } of calls) resolve()
    await store.settled()
    expect(lists.map((rows) => rows.map(({ id }) => id).join())).toEqual(['a,b,temporary', 'a,b,c'])
  })

  it('takes back its own change alone when its task fails', async () => {
    const rename =
      (Rows) =>
      ({ get }, title) =>
        Rows.put({ ...get(Rows.item('a')), title })
    const { store, Rows, Save, calls } = arrange(({ Rows }) => ({ optimistic: rename(Rows) }))
    const rows = heard(store, Rows.item('a'))
    store.send(Save('new'))
    store.send(Rows.put({ id: 'b' }))
    store.send(Rows.put({ id: 'a', title: 'old', done: true }))
    calls[0].reject(boom)
    await store.settled()
    expect(rows).toEqual([
      { id: 'a', title: 'new' },
      { id: 'a', title: 'new', done: true },
      { id: 'a', title: 'old', done: true },
    ])
  })

  it('shows on a domain that it is the first to use', () => {
    const impl = vi.fn((domain) => {
      const { Query, Set } = cell(domain, 'Title', 'old')
      return { query: { Query }, command: { Set } }
    })
    const RowDomain = defineDomain({ name: 'RowDomain', impl })
    const { store, domain, a, Save } = arrange(() => ({
      optimistic: () => domain.getDomain(RowDomain()).command.Set('new'),
    }))
    store.send(Save())
    store.send(a.Set(1))
    expect([store.query(store.getDomain(RowDomain()).query.Query()), impl.mock.calls.length]).toEqual([
      'new',
      1,
    ])
  })

  it('does not change the arguments for which an effect keeps a changed hook running', () => {
    const { store, domain, a, Save, TestDomain } = arrange(({ a }) => ({ optimistic: () => a.Set(1) }))
    const [b, args] = [cell(domain, 'B', 0), []]
    const Plus = domain.query({ name: 'Plus', impl: ({ get }, n) => get(b.State()) + n })
    const Chosen = domain.query({ name: 'Chosen', impl: ({ get }) => get(Plus(get(a.State()))) })
    Plus.changed((_, { arg }) => (args.push(arg), null))
    domain.effect({ name: 'Effect', impl: ({ fromQuery }) => fromQuery(Chosen()).pipe(map(() => null)) })
    store.igniteDomain(TestDomain())
    store.send(Save())
    store.query(Chosen())
    store.send(b.Set(1))
    expect(args).toEqual([0])
  })

  it('is dropped and reported if it throws when it is laid again, and the others stay', () => {
    const { store, errors, Rows, Save } = arrange(({ Rows }) => ({
      optimistic: (_, id) => Rows.insert({ id }),
    }))
    store.send([Save('b'), Save('c')])
    store.send(Rows.insert({ id: 'b' }, { index: 0 }))
    expect(store.query(Rows.keys())).toEqual(['b', 'a', 'c'])
    expect(errors.splice(0)).toMatchObject([{ source: 'layer', name: 'Save', error: coded('duplicate-key') }])
  })

  it('leaves views and effects the very objects that they had, through commits and rollbacks that are no news', () => {
    const { store, domain, a, Save, Fail, TestDomain } = arrange(({ a }) => ({
      optimistic: (_, n) => a.Set(n),
    }))
    const b = cell(domain, 'B', 0)
    const Deep = domain.query({ name: 'Deep', impl: ({ get }) => [[get(a.State())]] })
    const Read = domain.command({ name: 'Read', impl: ({ get }) => (get(Deep()), null) })
    const values = heard(store, Deep())
    domain.effect({ name: 'Effect', impl: ({ fromQuery }) => fromQuery(Deep()).pipe(map(() => Fail())) })
    store.igniteDomain(TestDomain())
    store.send(Save(5))
    store.send([Read(), b.Set(1)])
    expect(() => store.send([Read(), Fail()])).toThrow(boom)
    store.send(b.Set(2))
    expect(values).toEqual([[[5]]])
    expect(store.query(Deep())).toBe(values[0])
  })

  it.each([false, true])(
    'on the input of a resource starts its load once it is confirmed (watched: %s)',
    async (watched) => {
      const { store, domain, a, Save, calls } = arrange(({ a }) => ({ optimistic: (_, n) => a.Set(n) }))
      const loads = []
      const Page = resource(domain, {
        name: 'Page',
        input: ({ get }) => get(a.State()),
        load: (n) => (loads.push(n), `page ${n}`),
      })
      if (watched) heard(store, Page())
      store.query(Page())
      await store.settled()
      store.send(Save(1))
      expect([store.query(Page()), loads]).toEqual([{ type: 'loading', previous: 'page 0' }, [0]])
      calls[0].confirm(a.Set(1))
      store.query(Page())
      await nextTurn()
      expect([store.query(Page()), loads]).toEqual([{ type: 'success', value: 'page 1' }, [0, 1]])
    },
  )
})
