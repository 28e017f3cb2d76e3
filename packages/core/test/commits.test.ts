import {
  applyChanges,
  collection,
  inspectNode,
  inspectStore,
  invertChanges,
  track,
  withOrigin,
} from '@ambit/core'
import * as v from 'valibot'
import { describe, expect, it, vi } from 'vitest'
import { boom, cell, coded, commitsOf, failing, heard, setUp } from './support'

const arrange = (options?) =>
  setUp((domain) => {
    const a = cell(domain, 'A', 0, { schema: v.number() })
    domain.invariant({ name: 'Small', check: ({ get }) => get(a.State()) < 10 })
    const schema = v.object({ id: v.string() })
    return {
      domain,
      a,
      b: cell(domain, 'B', 0),
      Rows: collection(domain, {
        name: 'Rows',
        key: (row) => row.id,
        schema,
        default: [{ id: 'a' }, { id: 'b' }],
      }),
      Event: domain.event({ name: 'Event' }),
      Fail: failing(domain),
    }
  }, options)

describe('a commit', () => {
  it('lists its commands, its events and what changed all in all', () => {
    const { store, a, Rows, Event, TestDomain } = arrange()
    const commits = commitsOf(store)
    store.send([a.Set(1), a.Set(2), Event('done'), Rows.replace([{ id: 'b' }, { id: 'c' }])])
    const domain = { name: 'TestDomain', arg: undefined, id: 'TestDomain', key: store.getKey(TestDomain()) }
    const row = { domain, state: 'Rows', target: Rows }
    expect(commits).toEqual([
      {
        id: expect.any(Number),
        origin: 'local',
        commands: [1, 2].map((arg) => ({ domain, name: 'SetACommand', arg })),
        events: [{ domain, name: 'Event', value: 'done' }],
        changes: [
          { kind: 'updated', domain, state: 'AState', target: a.State, before: 0, after: 2 },
          { kind: 'removed', ...row, key: 'a', before: { id: 'a' }, from: { index: 0 } },
          { kind: 'added', ...row, key: 'c', after: { id: 'c' }, to: { index: 1, after: 'b' } },
        ],
        cause: {},
        duration: expect.any(Number),
      },
    ])
  })

  it('names only the row that moved, and nothing for rows that are put back', () => {
    const { store, Rows } = arrange()
    store.send(Rows.replace(['a', 'b', 'c', 'd'].map((id) => ({ id }))))
    const commits = commitsOf(store)
    store.send([
      Rows.remove('b'),
      Rows.insert({ id: 'b' }, { index: 1 }),
      Rows.put({ id: 'x' }),
      Rows.remove('x'),
    ])
    store.send(Rows.replace(['d', 'a', 'b', 'c'].map((id) => ({ id }))))
    expect(commits.map(({ changes }) => changes)).toMatchObject([
      [{ kind: 'moved', key: 'd', from: { index: 3, after: 'c' }, to: { index: 0 } }],
    ])
  })

  it('can be taken back, to a default that fails the schema and to a deferred state too', () => {
    const { store, domain } = arrange()
    const email = cell(domain, 'Email', '', { schema: v.pipe(v.string(), v.email()) })
    const late = cell(domain, 'Late', undefined, { defer: true })
    const commits = commitsOf(store)
    store.send([email.Set('a@example.com'), late.Set(1)])
    store.send(withOrigin('history', applyChanges(invertChanges(commits[0].changes))))
    expect([store.query(email.Query()), commits[1].origin]).toEqual(['', 'history'])
    expect(() => store.query(late.Query())).toThrow(coded('state-not-ready'))
  })

  it('puts a row back by its index when its neighbour is gone', () => {
    const { store, Rows } = arrange()
    const commits = commitsOf(store)
    store.send(Rows.remove('b'))
    store.send(Rows.replace([{ id: 'x' }, { id: 'y' }]))
    store.send(applyChanges(invertChanges(commits[0].changes)))
    expect(store.query(Rows.keys())).toEqual(['x', 'b', 'y'])
  })
})

describe('an origin', () => {
  it.each(['storage', 'peer', 'snapshot', 'devtools'])(
    'of %s cannot be refused, but is complained of',
    (origin) => {
      const { store, errors, a, Rows } = arrange()
      store.send(withOrigin(origin, [a.Set(10), Rows.put({ id: 5 }), Rows.put({ id: 'c' })]))
      expect([store.query(a.Query()), store.query(Rows.keys())]).toEqual([10, ['a', 'b', 'c']])
      expect(errors.splice(0)).toMatchObject([
        { source: 'schema', name: 'Rows', error: coded('schema-refused') },
        { source: 'invariant', name: 'Small', error: coded('invariant-broken') },
      ])
    },
  )

  it('of history can be refused', () => {
    const { store, a } = arrange()
    expect(() => store.send(withOrigin('history', a.Set(10)))).toThrow(coded('invariant-broken'))
  })

  it('that is not local leaves what hooks add to a local commit of its own', () => {
    const { store, a, b, Event } = arrange()
    a.Query.changed((_, { current }) => b.Set(current))
    a.Set.after(() => Event('after'))
    const commits = commitsOf(store)
    store.send(withOrigin('peer', a.Set(1)))
    expect(commits).toMatchObject([
      { origin: 'peer', changes: [{ state: 'AState' }], events: [] },
      {
        origin: 'local',
        changes: [{ state: 'BState' }],
        events: [{ value: 'after' }],
        cause: { commit: commits[0].id },
      },
    ])
  })

  it('that is not local stands when a hook fails, and the next transaction is not troubled by it', () => {
    const { store, errors, a, b, Fail } = arrange()
    a.Query.changed(() => Fail())
    store.send(withOrigin('storage', a.Set(1)))
    store.send(b.Set(1))
    expect([store.query(a.Query()), errors.splice(0)]).toMatchObject([1, [{ source: 'hook', error: boom }]])
  })
})

describe('a tracker', () => {
  it('records into the commit, and hears of it before any listener, with the changes to its own states', () => {
    const { store, domain, a, b, Rows } = arrange()
    const steps = cell(domain, 'Steps', 0)
    const log = []
    const states = (commit) => commit.changes.map(({ state }) => state).join()
    track(domain, {
      name: 'Undo',
      states: [a.State, Rows],
      record: (_, { get }) => steps.Set(get(steps.State()) + 1),
      committed: (commit) => log.push(`committed ${states(commit)}`),
    })
    store.onCommit((commit) => log.push(`listener ${states(commit)}`))
    store.send(b.Set(1))
    store.send([a.Set(1), b.Set(2), Rows.remove('a')])
    expect(log).toEqual([
      'listener BState',
      'committed AState,Rows',
      'listener AState,BState,Rows,StepsState',
    ])
  })

  it("refuses with its check, which also sees what another's record wrote", () => {
    const { store, domain, a, b } = arrange()
    const committed = vi.fn()
    const check = ({ changes }) => {
      if (changes[0].after === 2) throw boom
    }
    track(domain, { name: 'Guard', states: [b.State], check, committed })
    track(domain, {
      name: 'Copy',
      states: [a.State],
      record: ({ changes }) => b.Set(changes[0].after),
      committed,
    })
    expect(() => store.send(a.Set(2))).toThrow(boom)
    expect([store.query(a.Query()), store.query(b.Query()), committed.mock.calls]).toEqual([0, 0, []])
  })

  it('hears commits in order when another sends from committed, and its errors are reported', () => {
    const { store, errors, domain, a } = arrange()
    const values = []
    const relay = ({ changes }) => {
      if (changes[0].after === 2) throw boom
      store.send(a.Set(2))
    }
    track(domain, { name: 'Relay', states: [a.State], committed: relay })
    track(domain, {
      name: 'Log',
      states: [a.State],
      committed: ({ changes }) => values.push(changes[0].after),
    })
    store.send(a.Set(1))
    expect([values, errors.splice(0)]).toMatchObject([
      [1, 2],
      [{ source: 'module', name: 'Relay', error: boom }],
    ])
  })
})

describe('reset', () => {
  it('puts states and collections back in one commit, apart from those that a module keeps', () => {
    const { store, domain, a, b, Rows, Event } = arrange()
    const untouched = cell(domain, 'Untouched', () => ({ list: [] }))
    const name = cell(domain, 'Name', '')
    domain.invariant({ name: 'Named', check: ({ get }) => get(name.State()) !== '' })
    track(domain, { name: 'Saved', states: [b.State], keepOnReset: true })
    domain.onReset(() => Event('reset'))
    store.send([a.Set(1), b.Set(1), name.Set('x'), Rows.remove('a')])
    const [commits, rows, others] = [
      commitsOf(store),
      heard(store, Rows.item('a')),
      heard(store, untouched.Query()),
    ]
    store.reset()
    expect([a, b, name].map(({ Query }) => store.query(Query()))).toEqual([0, 1, ''])
    expect([rows, others]).toEqual([[{ id: 'a' }], []])
    expect(commits).toMatchObject([{ origin: 'reset', events: [{ value: 'reset' }] }])
  })
})

describe('a plugin', () => {
  function logged() {
    const log = []
    const plugin = () => ({
      onDomain: (type, { name }) => log.push(`${type} ${name}`),
      onNode: (type, node) => log.push(`${type} ${inspectNode(node).name}`),
      onCommit: ({ changes }) => log.push(`commit ${changes.map(({ state }) => state)}`),
      onRollback: ({ error, commands }) =>
        log.push(`rollback ${error.message} ${commands.map(({ name }) => name)}`),
      onDiscard: () => log.push('discard'),
    })
    const made = setUp(
      (domain) => ({
        a: cell(domain, 'A', 0),
        hidden: cell(domain, 'H', 0, { inspectable: false }),
        Fail: failing(domain),
      }),
      { plugins: [plugin] },
    )
    return { ...made, log }
  }

  it('hears of domains, nodes, commits and rollbacks, but not of what is hidden', () => {
    const { store, log, a, hidden, Fail, TestDomain } = logged()
    store.igniteDomain(TestDomain())
    heard(store, a.Query())
    expect(log.splice(0)).toEqual([
      'made TestDomain',
      'made AState',
      'ignited TestDomain',
      'made AQuery',
      'updated AQuery',
    ])
    store.send([a.Set(1), hidden.Set(1)])
    store.send(hidden.Set(2))
    expect(() => store.send([a.Set(2), Fail()])).toThrow(boom)
    expect(log.splice(0)).toEqual([
      'commit AState',
      'updated AState',
      'updated AQuery',
      'rollback boom SetACommand,FailCommand',
    ])
    store.discard()
    expect(log).toEqual(['freed AState', 'freed AQuery', 'freed TestDomain', 'discard'])
  })

  it('that throws is reported, and the others still run', () => {
    const onCommit = vi.fn()
    const thrower = () => {
      throw boom
    }
    const { store, errors, a } = arrange({
      plugins: [thrower, () => ({ onCommit: thrower }), () => ({ onCommit })],
    })
    store.send(a.Set(1))
    expect(onCommit).toHaveBeenCalledOnce()
    expect(errors.splice(0)).toMatchObject(Array(2).fill({ source: 'plugin', error: boom }))
  })

  it('can refuse any change, and keep the store from being settled', async () => {
    let done
    const plugin = (_, { pending }) => {
      done = pending()
      return {
        check() {
          throw boom
        },
      }
    }
    const { store, b } = arrange({ plugins: [plugin] })
    expect(() => store.send(b.Set(1))).toThrow(boom)
    const order = []
    setTimeout(() => (order.push('done'), done()))
    await store.settled()
    expect(order).toEqual(['done'])
  })

  it("can read the graph's values and edges, which evaluates nothing", () => {
    const { store, domain, b, Rows } = arrange()
    const Some = Rows.view({ name: 'Some', where: (_, { get }) => get(b.Query()) === 0 })
    const Hidden = domain.query({ name: 'Hidden', inspectable: false, impl: ({ get }) => get(Some.size()) })
    const Top = domain.query({ name: 'Top', impl: ({ get }) => get(Hidden()) })
    const names = (nodes) => nodes.map((node) => inspectNode(node).name)
    expect(inspectNode(Top())).toMatchObject({ stale: true, watched: false, value: undefined, inputs: [] })
    heard(store, Top())
    expect(inspectNode(Top())).toMatchObject({ kind: 'query', stale: false, watched: true, value: 2 })
    expect(names(inspectNode(Top()).inputs)).toEqual(['Some.size'])
    expect(names(inspectNode(Some.size()).inputs)).toEqual(['Rows', 'BQuery'])
    expect(names(inspectNode(b.Query()).readers)).toEqual(['Some.size'])

    const [{ nodes }] = inspectStore(store)
    expect(names(nodes)).toEqual(['AState', 'BState', 'BQuery', 'Rows'])
    expect(inspectNode(nodes[3])).toMatchObject({ kind: 'collection', value: [{ id: 'a' }, { id: 'b' }] })
  })
})
