import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { agree, attempt, none, onBoth, ours, seeded, start, steps, theirs } from './libraries'

describe('ListModule', () => {
  const KEYS = ['a', 'b', 'c', 'd']
  const key = fc.constantFrom(...KEYS)
  const item = fc.record({ key, value: fc.nat(3) })
  const items = fc.array(item, { maxLength: 4 })
  const list = (library, initial) =>
    start(library, (domain) =>
      library.ListModule(domain, { name: 'TestListModule', key: ({ key }) => key, default: initial }),
    )

  it('agrees with Remesh, repeated keys and deleted items included', () => {
    const commands = steps({
      SetList: items,
      AddItem: item,
      AddItemList: items,
      DeleteItem: key,
      DeleteItemList: fc.array(key),
      DeleteAll: none,
      UpdateItem: item,
      UpsertItem: item,
      UpdateItemList: items,
      UpsertItemList: items,
      Reset: none,
      InsertAt: fc.record({ index: fc.integer({ min: -3, max: 6 }), item }),
      InsertBefore: fc.record({ before: item, item }),
      InsertAfter: fc.record({ after: item, item }),
    })
    return agree(fc.tuple(items, commands), (library, [initial, commands]) => {
      const { send, read, store, api, log } = list(library, initial)
      for (const { key } of initial.slice(0, 1))
        store.subscribeQuery(api.query.ItemQuery(key), (item) => log.push(item))
      return commands.map(([name, arg]) => [
        send(name, arg),
        read('ItemList'),
        read('KeyList'),
        KEYS.map((key) => read('HasItemByKey', key) && read('Item', key)),
        log.splice(0),
      ])
    })
  })

  it('keeps the last value of a deleted item, and throws for one that it never had', async () => {
    const { remesh, ambit } = await onBoth((library) => {
      const { send, read } = list(library, [{ key: 'a' }, { key: 'b' }])
      read('Item', 'a')
      send('DeleteAll')
      return [read('Item', 'a'), read('Item', 'b')]
    })
    expect(ambit).toEqual([{ key: 'a' }, 'throws'])
    expect(remesh).toEqual(ambit)
  })

  it('takes any string as a key', () => {
    const keys = ['constructor', '__proto__', '']
    const { send, read } = list(ours, [])
    expect(keys.map((key) => read('HasItemByKey', key))).toEqual([false, false, false])
    for (const key of keys) send('AddItem', { key })
    expect(keys.map((key) => read('Item', key).key)).toEqual(keys)
  })
})

describe('TreeModule', () => {
  const KEYS = ['r', 'a', 'b', 'c', 'd', 'e']
  const key = fc.constantFrom(...KEYS)
  const nodeOf = (depth) =>
    fc.record({
      id: key,
      value: fc.nat(2),
      children: depth === 0 ? fc.constantFrom(null, []) : fc.array(nodeOf(depth - 1), { maxLength: 2 }),
    })
  const options = {
    name: 'TestTreeModule',
    getKey: ({ id }) => id,
    getChildren: ({ children }) => children,
    setChildren: (node, children) => ({ ...node, children }),
  }
  const tree = (library, root) =>
    start(library, (domain) => library.TreeModule(domain, { ...options, default: root }))
  const flatten = (node) => (node ? [node, ...(node.children ?? []).flatMap(flatten)] : [])

  it('agrees with Remesh', () => {
    const children = fc.record({ key, children: fc.array(nodeOf(1), { maxLength: 2 }) })
    const commands = steps(
      {
        SetTreeRoot: nodeOf(2),
        SetTreeNode: nodeOf(1),
        RemoveTreeNode: fc.array(key, { maxLength: 2 }),
        SetChildren: children,
        AddChildren: children,
      },
      10,
    )
    return agree(
      fc.tuple(fc.option(nodeOf(2), { nil: undefined }), commands),
      (library, [root, commands]) => {
        const { send, read, log } = tree(library, root)
        return commands.map(([name, arg]) => {
          // Remesh cannot remove what lies deeper. The next test is for that.
          const deep = (read('TreeRoot')?.children ?? []).flatMap((child) => flatten(child).slice(1))
          if (name === 'RemoveTreeNode' && deep.some(({ id }) => arg.includes(id))) return null
          return [send(name, arg), read('TreeRoot'), KEYS.map((key) => read('TreeNode', key)), log.splice(0)]
        })
      },
    )
  })

  it('finds a node by `getKey`, where Remesh needs a field named `id`', async () => {
    const result = await onBoth((library) => {
      const { send, read } = start(library, (domain) =>
        library.TreeModule(domain, {
          ...options,
          getKey: ({ path }) => path,
          default: { path: '/', children: [] },
        }),
      )
      send('AddChildren', { key: '/', children: [{ path: '/a', children: [] }] })
      return read('TreeRoot').children.length
    })
    expect(result).toEqual({ remesh: 0, ambit: 1 })
  })

  it('removes a node at any depth, which Remesh does not', () => {
    const model = (node, keys) => ({
      ...node,
      children:
        node.children &&
        node.children.filter(({ id }) => !keys.includes(id)).map((child) => model(child, keys)),
    })
    let departures = 0
    for (const [root, keys] of fc.sample(fc.tuple(nodeOf(3), fc.array(key, { maxLength: 2 })), seeded())) {
      const expected = keys.includes(root.id) ? null : model(root, keys)
      expect(ours.removeTreeNode(root, options, keys)).toEqual(expected)
      if (attempt(() => expect(theirs.removeTreeNode(root, options, keys)).toEqual(expected)) === 'throws')
        departures++
    }
    expect(departures).toBeGreaterThan(0)
  })
})
