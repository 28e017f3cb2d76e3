import { createStore, defineDomain } from '@ambit/core'
import { HistoryModule } from '@ambit/history'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { setUp } from './support'

/** A history of `{ n }`, which the test sees as plain numbers. */
function counter(options = {}, state = { default: { n: 0 } }) {
  const made = setUp((domain) => {
    const State = domain.state({ name: 'State', ...state })
    const Value = domain.query({ name: 'Value', impl: ({ get }) => get(State()) })
    const Write = domain.command({ name: 'Write', impl: (_, n) => State().new({ n }) })
    domain.invariant({ name: 'NotThirteen', check: ({ get }) => get(Value()).n !== 13 })
    const { query, command, event } = HistoryModule(domain, {
      name: 'History',
      query: ({ get }) => get(Value()),
      command: (_, { n }) => Write(options.tidy?.(n) ?? n),
      ...options,
    })
    return { Value, Write, ...query, ...command, event }
  })
  const { store } = made
  return {
    ...made,
    write: (...all) => all.forEach((n) => store.send(made.Write(n))),
    back: () => store.send(made.BackCommand()),
    value: () => store.query(made.Value()).n,
    list: () => store.query(made.HistoryListQuery()).map(({ n }) => n),
    place: () => [store.query(made.CurrentIndexQuery()), store.query(made.CurrentStateQuery())],
    can: () => [store.query(made.CanBackQuery()), store.query(made.CanForwardQuery())],
  }
}

it('goes back and forward through the values of a query, and drops what lay ahead at a change', () => {
  const { send, ForwardCommand, write, back, value, list, place, can } = counter()
  expect([list(), place(), can()]).toEqual([[0], [null, null], [false, false]])
  write(1, 2)
  expect([list(), place(), can()]).toEqual([
    [0, 1, 2],
    [null, null],
    [true, false],
  ])
  back()
  back()
  expect([value(), list(), place(), can()]).toEqual([0, [0, 1, 2], [0, { n: 0 }], [false, true]])
  send(ForwardCommand())
  write(5)
  expect([list(), place(), can()]).toEqual([
    [0, 1, 5],
    [2, { n: 5 }],
    [true, false],
  ])
})

it('emits events for a move, and does nothing for one that leads nowhere', () => {
  const { store, send, GoCommand, event, write, value } = counter()
  const heard = []
  for (const name in event) store.subscribeEvent(event[name], (offset) => heard.push(`${name} ${offset}`))
  write(1, 2)
  for (const offset of [1, 0, -3, -2, 1]) send(GoCommand(offset))
  expect([value(), ...heard]).toEqual([1, 'GoEvent -2', 'BackEvent -2', 'GoEvent 1', 'ForwardEvent 1'])
  expect(() => send(GoCommand(0.5))).toThrow('invalid-argument')
})

it('edits the list without touching the value', () => {
  const { send, AddCommand, ReplaceCommand, SetCommand, write, back, value, list } = counter({ maxLength: 3 })
  send(AddCommand({ n: 1 }))
  expect([value(), list()]).toEqual([0, [0, 1]])
  write(1)
  expect(list()).toEqual([0, 1])
  send(SetCommand([5, 6, 7, 8].map((n) => ({ n }))))
  back()
  send(ReplaceCommand({ n: 9 }))
  expect([value(), list()]).toEqual([7, [6, 9]])
  expect(() => send(SetCommand(null))).toThrow('invalid-argument')
})

it('starts with its default, and keeps 20 values', () => {
  const { write, list } = counter({ default: [{ n: -1 }] })
  expect(list()).toEqual([-1, 0])
  const many = Array.from({ length: 50 }, (_, n) => n + 100)
  write(...many)
  expect(list()).toEqual(many.slice(-20))
})

it('stays where it is when a move or a change is refused', () => {
  const { send, Write, write, back, value, list, can } = counter({ default: [{ n: 13 }] })
  expect(back).toThrow('invariant-broken')
  expect(() => send(Write(13))).toThrow('invariant-broken')
  expect([value(), list(), can()]).toEqual([0, [13, 0], [true, false]])
  write(1)
  expect(list()).toEqual([13, 0, 1])
})

it('can go forward after a command that tidied the value', () => {
  const { write, back, value, list, can } = counter({ tidy: Math.round })
  write(1.2, 2)
  back()
  expect([value(), list(), can()]).toEqual([1, [0, 1.2, 2], [true, true]])
})

it('records a change before a move in the same transaction', () => {
  const { send, Write, BackCommand, write, value, list } = counter()
  write(1)
  send([Write(2), BackCommand()])
  expect([value(), list()]).toEqual([1, [0, 1, 2]])
})

it.each([
  [{ default: { n: 0 } }, [0]],
  [{ defer: true }, []],
])('keeps nothing from before a reset, with the state %o', (state, start) => {
  const { store, write, list } = counter({}, state)
  expect(list()).toEqual(start)
  write(1, 2)
  expect(list()).toEqual([...start, 1, 2])
  store.reset()
  expect(list()).toEqual(start)
  write(3)
  expect(list()).toEqual([...start, 3])
})

describe('timing', () => {
  beforeEach(() => vi.useFakeTimers())
  afterEach(() => vi.useRealTimers())
  const debounce = { type: 'debounce', dueTime: 100 }

  it.each([
    [debounce, [0, 3, 4]],
    [{ type: 'throttle', duration: 100 }, [0, 1, 3, 4]],
    [{ type: 'throttle', duration: 100, trailing: true }, [0, 1, 2, 3, 4]],
    [{ type: 'throttle', duration: 100, leading: false, trailing: true }, [0, 2, 3, 4]],
  ])('%o records %o of changes at 0, 60, 120 and 1,180 ms', (timing, recorded) => {
    const { write, list } = counter({ timing })
    for (const [n, pause] of [
      [1, 60],
      [2, 60],
      [3, 1060],
      [4, 1000],
    ]) {
      write(n)
      vi.advanceTimersByTime(pause)
    }
    expect([list(), vi.getTimerCount()]).toEqual([recorded, 0])
  })

  it('loses no change that it is holding back when a move comes', () => {
    const { write, back, value, list, can } = counter({ timing: debounce })
    write(1, 2)
    expect([list(), can()]).toEqual([[0], [true, false]])
    back()
    vi.advanceTimersByTime(1000)
    expect([value(), list(), can()]).toEqual([0, [0, 2], [false, true]])
  })

  it('leaves no timer after a rollback, or once the store is discarded', () => {
    const { store, write } = counter({ timing: debounce })
    expect(() => write(13)).toThrow()
    expect(vi.getTimerCount()).toBe(0)
    write(1)
    store.discard()
    expect(vi.getTimerCount()).toBe(0)
  })
})

it.each([
  { name: undefined },
  { query: 1 },
  { command: 1 },
  { maxLength: 0 },
  { default: {} },
  { timing: null },
  { timing: { type: 'debounce' } },
])('refuses the option %o', (bad) => {
  const options = { name: 'History', query: () => 0, command: () => null, ...bad }
  const BadDomain = defineDomain({ name: 'BadDomain', impl: (domain) => HistoryModule(domain, options) })
  expect(() => createStore().getDomain(BadDomain())).toThrow(`\`${Object.keys(bad)[0]}\``)
})
