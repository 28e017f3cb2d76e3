import { attachPlugin, collection, inspectNode, inspectStore, task } from '@ambit/core'
import { describe, expect, it } from 'vitest'
import { cell, heard, setUp } from './support'

describe('attachPlugin', () => {
  it('hears the queries that were there before it, until it is unsubscribed', () => {
    const { store, a } = setUp((domain) => ({ a: cell(domain, 'A', 0) }))
    heard(store, a.Query())
    const log = []
    const { unsubscribe } = attachPlugin(store, () => ({
      onNode: (type, node, { value }) => log.push(`${type} ${inspectNode(node).name} ${value}`),
    }))
    store.send(a.Set(1))
    unsubscribe()
    unsubscribe()
    store.send(a.Set(2))
    expect(log).toEqual(['updated AState 1', 'updated AQuery 1'])
  })

  it('tells of each update as it was, though a listener has sent more since', () => {
    const { store, a } = setUp((domain) => ({ a: cell(domain, 'A', 0) }))
    store.subscribeQuery(a.Query(), (value) => value === 1 && [2, 3].forEach((n) => store.send(a.Set(n))))
    const updates = []
    attachPlugin(store, () => ({ onNode: (_type, _node, update) => updates.push(update) }))
    store.send(a.Set(1))
    expect(updates.map(({ value }) => value)).toEqual([1, 1, 2, 3, 3])
    expect([...updates[1].inputs.values()]).toEqual([updates[0].version])
    expect(updates.map(({ transaction }) => transaction !== undefined)).toEqual([
      true,
      false,
      true,
      true,
      false,
    ])
  })
})

it('shows tools a part of a collection', () => {
  const { store } = setUp((domain) => ({
    Rows: collection(domain, { name: 'Rows', key: (row) => row, default: ['a', 'b', 'c'] }),
  }))
  const { rows } = inspectNode(inspectStore(store)[0].nodes[0])
  expect([rows.size, rows.slice(1, 2)]).toEqual([3, ['b']])
})

it('tells a plugin of the commands that start and cancel a task, though no state changes', () => {
  const { store, Save } = setUp((domain) => ({
    Save: task(domain, { name: 'Save', run: () => new Promise(() => {}) }),
  }))
  const told = []
  attachPlugin(store, () => ({ onCommit: ({ commands }) => told.push(commands[0].name) }))
  for (const action of [Save.cancel(), Save(), Save.cancel()]) store.send(action)
  expect(told).toEqual(['Save', 'Save.cancel'])
})
