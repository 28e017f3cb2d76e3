import { collection } from '@ambit/core'
import { AsyncModule, ListModule, TreeModule } from '@ambit/core/modules'
import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { boom, cell, coded, failing, heard, manual, nextTurn, setUp } from './support'

/** Every event of a module, in order. */
function eventsOf(store, event) {
  const log = []
  for (const name in event) store.subscribeEvent(event[name], (value) => log.push([name, value]))
  return log
}

describe('ListModule', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((id) => ({ id }))
  const newB = { id: 'b', done: true }
  const arrange = () =>
    setUp((domain) => ListModule(domain, { name: 'List', key: (item) => item.id, default: [a, b] }))
  const [added, updated, removed] = ['Added', 'Updated', 'Removed'].map((kind) => (...items) => [
    `Items${kind}Event`,
    items,
  ])

  it.each([
    ['SetListCommand', [b, c], [b, c], [removed(a), added(c)]],
    ['SetListCommand', [newB, a], [newB, a], [updated(newB)]],
    ['AddItemCommand', c, [a, b, c], [added(c)]],
    [
      'AddItemListCommand',
      [{ id: '__proto__' }, { id: '' }],
      [a, b, { id: '__proto__' }, { id: '' }],
      [added({ id: '__proto__' }, { id: '' })],
    ],
    ['UpdateItemCommand', newB, [a, newB], [updated(newB)]],
    ['UpdateItemListCommand', [{ id: 'a' }, newB], [a, newB], [updated(newB)]],
    ['UpsertItemCommand', c, [a, b, c], [added(c)]],
    ['UpsertItemListCommand', [c, newB], [a, newB, c], [updated(newB), added(c)]],
    ['DeleteItemCommand', 'a', [b], [removed(a)]],
    ['DeleteItemListCommand', ['constructor', 'b'], [a], [removed(b)]],
    ['DeleteAllCommand', undefined, [], [removed(a, b)]],
    ['InsertAtCommand', { index: 1, item: c }, [a, c, b], [added(c)]],
    ['InsertBeforeCommand', { before: a, item: c }, [c, a, b], [added(c)]],
    ['InsertAfterCommand', { after: a, item: c }, [a, c, b], [added(c)]],
  ])('%s(%j) changes the list and says how, and ResetCommand takes it back', (name, arg, items, events) => {
    const { store, query, command, event } = arrange()
    const log = eventsOf(store, event)
    store.send(command[name](arg))
    expect([store.query(query.ItemListQuery()), log]).toEqual([items, events])
    expect(store.query(query.KeyListQuery())).toEqual(items.map(({ id }) => id))
    store.send(command.ResetCommand())
    expect(
      [query.ItemListQuery(), query.ItemQuery('c'), query.HasItemByKeyQuery('a')].map(store.query),
    ).toEqual([[a, b], undefined, true])
  })

  it.each([
    ['AddItemCommand', a, coded('duplicate-key', 'TestDomain.List', '"a"')],
    ['AddItemListCommand', [c, { id: 'd' }, c], coded('duplicate-key', '"c"')],
    ['AddItemListCommand', c, coded('invalid-options', 'an array')],
    ['UpdateItemListCommand', [newB, c], coded('missing-key', '"c"')],
    ['InsertAfterCommand', { after: { id: 'z' }, item: c }, coded('missing-key', '"z"')],
  ])('%s(%j) is refused, and changes nothing', (name, arg, error) => {
    const { store, query, command } = arrange()
    expect(() => store.send(command[name](arg))).toThrow(error)
    expect(store.query(query.ItemListQuery())).toEqual([a, b])
  })

  it("works on the domain's own collection, and so on its views", () => {
    const { store, command, Done } = setUp((domain) => {
      const Todos = collection(domain, { name: 'Todos', key: (item) => item.id, default: [a, b] })
      return {
        ...ListModule(domain, { name: 'List', collection: Todos }),
        Done: Todos.view({ name: 'Done', where: (item) => item.done }),
      }
    })
    store.send(command.UpdateItemCommand(newB))
    expect(store.query(Done.items())).toEqual([newB])
  })
})

describe('TreeModule', () => {
  const node = (path, ...kids) => ({ path, kids })
  const shape = {
    getKey: (n) => n.path,
    getChildren: (n) => n.kids,
    setChildren: (n, kids) => ({ ...n, kids }),
  }
  const arrange = (root = node('root', node('a', node('a1'), node('a2')), node('b')), more = {}) =>
    setUp((domain) => TreeModule(domain, { name: 'Tree', ...shape, default: root, ...more }))

  it('removes a grandchild by a key that is not `id`, and tells only its ancestors', () => {
    const { store, query, command } = arrange()
    const notices = ['a1', 'a2', 'b'].map((key) => heard(store, query.TreeNodeQuery(key)))
    store.send(command.RemoveTreeNodeCommand(['a1', 'gone']))
    expect(store.query(query.TreeRootQuery())).toEqual(node('root', node('a', node('a2')), node('b')))
    expect(notices).toEqual([[null], [], []])
  })

  it.each([
    [
      'MoveTreeNodeCommand',
      { key: 'a', parentKey: 'a1' },
      coded('invalid-move', 'TestDomain.Tree', '"a" under "a1"'),
    ],
    ['MoveTreeNodeCommand', { key: 'a', parentKey: 'a' }, coded('invalid-move')],
    ['MoveTreeNodeCommand', { key: 'root', parentKey: 'b' }, coded('invalid-move')],
    ['MoveTreeNodeCommand', { key: 'a', parentKey: 'z' }, coded('missing-key', '"z"')],
    ['MoveTreeNodeCommand', { key: 'a', parentKey: 'b', index: 1 }, coded('invalid-place')],
    ['SetTreeNodeCommand', node('z'), coded('missing-key', '"z"')],
    ['AddChildrenCommand', { key: 'b', children: [node('c', node('a2'))] }, coded('duplicate-key', '"a2"')],
    ['SetTreeRootCommand', node('x', node('y'), node('y')), coded('duplicate-key', '"y"')],
  ])('refuses %s(%j)', (name, arg, error) => {
    const { store, query, command } = arrange()
    const before = store.query(query.TreeRootQuery())
    expect(() => store.send(command[name](arg))).toThrow(error)
    expect(store.query(query.TreeRootQuery())).toBe(before)
  })

  it('emits a failure for children of a missing node and for removing the root, and may start empty', () => {
    const { store, query, command, event } = arrange(undefined, { default: undefined })
    const log = eventsOf(store, event)
    expect(store.query(query.TreeRootQuery())).toBe(null)
    store.send(command.SetTreeRootCommand(node('root', node('a'))))
    store.send([
      command.SetChildrenCommand({ key: 'z', children: [] }),
      command.RemoveTreeNodeCommand(['a', 'root']),
    ])
    expect(log).toMatchObject([
      ['SetChildrenFailedEvent', { key: 'z' }],
      ['RemoveTreeNodeFailedEvent', { keys: ['a', 'root'] }],
    ])
    expect(store.query(query.TreeRootQuery())).toEqual(node('root', node('a')))
  })

  it("looks at a node's ancestors, and not at the 11,111 nodes of the tree", () => {
    const full = (path, depth) =>
      node(path, ...Array.from({ length: depth && 10 }, (_, n) => full(path + n, depth - 1)))
    const spies = { getKey: vi.fn(shape.getKey), getChildren: vi.fn(shape.getChildren) }
    const { store, query, command } = arrange(full('r', 4), spies)
    const edits = [
      command.SetTreeNodeCommand({ ...node('r1234'), title: 'new' }),
      command.SetTreeNodeCommand({ ...store.query(query.TreeNodeQuery('r5')), title: 'new' }),
      command.MoveTreeNodeCommand({ key: 'r2', parentKey: 'r9999' }),
      command.AddChildrenCommand({ key: 'r2000', children: [node('x')] }),
      command.RemoveTreeNodeCommand(['r7777']),
    ]
    for (const edit of edits) {
      for (const spy of Object.values(spies)) spy.mockClear()
      store.send(edit)
      expect(spies.getKey.mock.calls.length + spies.getChildren.mock.calls.length).toBeLessThan(40)
    }
  })

  it('agrees with a plain tree', () => {
    const all = (root) => [root, ...root.kids.flatMap(all)]
    const change = (root, path, edit) =>
      root.path === path ? edit(root) : node(root.path, ...root.kids.map((kid) => change(kid, path, edit)))
    const without = (root, path) =>
      node(root.path, ...root.kids.filter((kid) => kid.path !== path).map((kid) => without(kid, path)))
    const operations = fc.array(
      fc.tuple(fc.constantFrom('add', 'add', 'move', 'move', 'remove', 'lift', 'wrap'), fc.nat(), fc.nat()),
      { maxLength: 40, size: 'max' },
    )
    const property = fc.property(operations, (list) => {
      const { store, query, command } = arrange(node('root'))
      const current = (path) => store.query(query.TreeNodeQuery(path))
      const paths = ['root']
      const fresh = (...kids) => node(paths[paths.push(`n${paths.length}`) - 1], ...kids)
      let root = node('root')
      for (const [op, first, second] of list) {
        const [one, other] = [first, second].map((pick) => all(root)[pick % all(root).length])
        if (op === 'add') {
          const child = fresh(fresh())
          store.send(command.AddChildrenCommand({ key: one.path, children: [child] }))
          root = change(root, one.path, ({ path, kids }) => node(path, ...kids, child))
        } else if (op === 'lift') {
          const children = current(one.path).kids.flatMap((kid) => kid.kids)
          store.send(command.SetChildrenCommand({ key: one.path, children }))
          root = change(root, one.path, ({ path }) => node(path, ...children))
        } else if (op === 'wrap') {
          const next = node(one.path, fresh(...current(one.path).kids))
          store.send(one === root ? command.SetTreeRootCommand(next) : command.SetTreeNodeCommand(next))
          root = change(root, one.path, () => next)
        } else if (op === 'remove' && one !== root) {
          store.send(command.RemoveTreeNodeCommand(all(one).map(({ path }) => path)))
          root = without(root, one.path)
        } else if (op === 'move' && !all(one).includes(other)) {
          store.send(command.MoveTreeNodeCommand({ key: one.path, parentKey: other.path, index: 0 }))
          root = change(without(root, one.path), other.path, ({ path, kids }) => node(path, one, ...kids))
        }
        expect(store.query(query.TreeRootQuery())).toEqual(root)
      }
      expect(paths.map(current)).toEqual(paths.map((path) => all(root).find((n) => n.path === path) ?? null))
    })
    fc.assert(property, { seed: 5, numRuns: Number(process.env.PROPERTY_RUNS ?? 100) })
  })
})

describe('AsyncModule', () => {
  function arrange(options = (_handles) => ({})) {
    const { calls, start } = manual()
    const made = setUp((domain) => {
      const handles = { log: cell(domain, 'Log', []), Fail: failing(domain) }
      const load = (context, arg) => start({ arg, ...context })
      return { ...handles, ...AsyncModule(domain, { name: 'Search', load, ...options(handles) }) }
    })
    return { ...made, calls }
  }

  it('goes through its stages, with an event and a callback for each', async () => {
    const { store, log, query, command, event, calls } = arrange(({ log }) => {
      const names = ['onLoading', 'onSuccess', 'onFailed', 'onCanceled', 'onChanged']
      return Object.fromEntries(
        names.map((name) => [name, ({ get }, ...args) => log.Set([...get(log.State()), [name, ...args]])]),
      )
    })
    const [events, states] = [eventsOf(store, event), heard(store, query.AsyncDataQuery())]
    store.send([command.ReloadCommand(), command.CancelCommand(), command.LoadCommand('a')])
    calls[0].resolve('found')
    await store.settled()
    store.send(command.ReloadCommand())
    calls[1].reject(boom)
    await store.settled()
    store.send(command.LoadCommand('b'))
    store.send(command.CancelCommand())
    calls[2].resolve('late')
    await nextTurn()

    const again = { type: 'loading', previous: 'found' }
    expect(states).toEqual([
      { type: 'loading' },
      { type: 'success', value: 'found' },
      again,
      { type: 'failed', error: boom, previous: 'found' },
      again,
      { type: 'canceled' },
    ])
    const stages = [
      ['Loading', 'a'],
      ['Success', 'found', 'a'],
      ['Loading', 'a'],
      ['Failed', boom, 'a'],
      ['Loading', 'b'],
      ['Canceled', 'b'],
    ]
    expect(events).toEqual(
      stages.flatMap(([name, value], n) => [
        [`${name}Event`, name === 'Canceled' ? undefined : value],
        ['ChangedEvent', states[n]],
      ]),
    )
    expect(store.query(log.Query())).toEqual(
      stages.flatMap(([name, ...args], n) => [
        [`on${name}`, ...args],
        ['onChanged', states[n], args.at(-1)],
      ]),
    )
    expect(calls[2].signal.aborted).toBe(true)
  })

  it.each([
    [undefined, ['b']],
    ['switch', ['b']],
    ['merge', ['b', 'a']],
    ['concat', ['a', 'b']],
    ['exhaust', ['a']],
  ])('in mode %s, with the later load the quicker, succeeds with %o', async (mode, results) => {
    const { store, command, event, calls } = arrange(() => ({ mode }))
    const values = heard(store, event.SuccessEvent)
    for (const arg of ['a', 'b']) store.send(command.LoadCommand(arg))
    for (const index of [1, 0, 1]) {
      calls[index]?.resolve(calls[index].arg)
      await nextTurn()
    }
    expect(values).toEqual(results)
  })

  it("knows its last argument within the transaction, and hears its task's own cancel", () => {
    const onCanceled = vi.fn(() => null)
    const { store, query, command, calls } = arrange(() => ({ onCanceled }))
    store.send(command.LoadCommand('a'))
    store.send([command.LoadCommand('b'), command.ReloadCommand()])
    store.send([command.LoadCommand('c'), command.LoadCommand.cancel()])
    expect(calls.map(({ arg }) => arg)).toEqual(['a', 'b'])
    expect([store.query(query.AsyncDataQuery()), onCanceled.mock.calls[0][1]]).toEqual([
      { type: 'canceled' },
      'c',
    ])
  })

  it('has failed if what onSuccess returns is refused, even when onFailed is too', async () => {
    const { store, query, command } = arrange(({ Fail }) => ({
      load: () => 1,
      onSuccess: () => Fail(),
      onFailed: () => Fail(),
    }))
    await expect(store.run(command.LoadCommand())).rejects.toBe(boom)
    expect(store.query(query.AsyncDataQuery())).toEqual({ type: 'failed', error: boom })
  })
})
