import { createStore, defineDomain, task } from '@ambit/core'
import { undoable } from '@ambit/history'
import { map } from 'rxjs'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { editor, setUp } from './support'

describe('a step', () => {
  it('is one transaction, across states and collections, with rows back in their places', () => {
    const { send, Rows, Type, undo, redo, title, order, can } = editor()
    expect(can()).toEqual([false, false])
    send([Type('x'), Rows.remove('b'), Rows.move('a', { index: 1 }), Rows.insert({ id: 'd' }, { index: 0 })])
    undo()
    expect([title(), order(), can()]).toEqual(['', 'abc', [false, true]])
    redo()
    expect([title(), order(), can()]).toEqual(['x', 'dca', [true, false]])
  })

  it('is undone in one commit, whose origin is history', () => {
    const { store, send, Rows, Type, undo } = editor()
    send([Type('x'), Rows.remove('b')])
    const commits = []
    store.onCommit((commit) => commits.push(commit.origin))
    undo()
    expect(commits).toEqual(['history'])
  })

  it('is named after its first command, by stepName, or after its group', () => {
    const stepName = ({ commands: [first] }) => (first?.arg === 'y' ? 'Type y' : undefined)
    const { send, Rows, Type, BeginGroupCommand, steps } = editor({ stepName })
    for (const action of [Type('x'), Type('y'), Rows.remove('a'), [BeginGroupCommand('Drag'), Type('z')]])
      send(action)
    expect(steps().map((step) => step.name)).toEqual(['TypeCommand', 'Type y', 'Rows', 'Drag'])
  })

  it('takes a deferred state back to before its first write', () => {
    const { store, send, Late, LateQuery, command } = setUp((domain) => {
      const Late = domain.state({ name: 'Late', defer: true })
      const LateQuery = domain.query({ name: 'LateQuery', impl: ({ get }) => get(Late()) })
      return { Late, LateQuery, ...undoable(domain, { states: [Late] }) }
    })
    send(Late().new(undefined))
    send(command.UndoCommand())
    expect(() => store.query(LateQuery())).toThrow('state-not-ready')
    send(command.RedoCommand())
    expect(store.query(LateQuery())).toBeUndefined()
  })

  it('is not made for an optimistic layer, only for what is confirmed', async () => {
    let finish
    const { store, Save, steps, order } = editor({}, (domain, { Rows }) => ({
      Save: task(domain, {
        name: 'Save',
        optimistic: () => Rows.put({ id: 'd' }),
        run: async ({ confirm }) => confirm(Rows.put(await new Promise((resolve) => (finish = resolve)))),
      }),
    }))
    const saving = store.run(Save())
    expect([order(), steps().length]).toEqual(['abcd', 0])
    finish({ id: 'e' })
    await saving
    expect([order(), steps().length]).toEqual(['abce', 1])
  })
})

describe('within one transaction', () => {
  it('an undo takes back the edit before it', () => {
    const { send, Type, UndoCommand, title, redo } = editor()
    send(Type('x'))
    send([Type('y'), UndoCommand()])
    expect(title()).toBe('x')
    redo()
    expect(title()).toBe('y')
  })

  it('an edit after an undo is a step', () => {
    const { send, Type, UndoCommand, title, undo, can } = editor()
    send(Type('x'))
    send([UndoCommand(), Type('y')])
    expect(can()).toEqual([true, false])
    undo()
    expect(title()).toBe('')
  })

  it('ClearCommand forgets the edits before it, and not those after it', () => {
    const { send, Type, ClearCommand, undo, title, can } = editor()
    send([Type('loaded'), ClearCommand(), Type('edited')])
    undo()
    expect([title(), can()]).toEqual(['loaded', [false, true]])
  })

  it('only what an ignored command changes is left out', () => {
    const { send, Rows, Type, Quietly, undo, title, order, steps } = editor()
    send([Type('x'), Quietly([Quietly(Rows.remove('a')), Rows.remove('b')]), Rows.put({ id: 'd' })])
    expect(steps()).toHaveLength(1)
    undo()
    expect([title(), order()]).toEqual(['', 'c'])
  })
})

describe('the steps', () => {
  it('are 100 at most, by default', () => {
    const { send, Type, JumpCommand, title, steps } = editor()
    for (let count = 1; count <= 250; count++) send(Type(String(count)))
    send(JumpCommand(null))
    expect([title(), steps().length]).toEqual(['150', 100])
  })

  it('can be jumped to, however far, but not once they are gone', () => {
    const { send, Type, JumpCommand, ClearCommand, title, steps } = editor({ limit: Infinity })
    for (let count = 0; count < 3000; count++) send(Type(String(count)))
    const all = steps()
    send(JumpCommand(all[1].id))
    expect(title()).toBe('1')
    send(JumpCommand(all[2998].id))
    expect(title()).toBe('2998')
    send([ClearCommand(), Type('x')])
    expect(() => send(JumpCommand(all[0].id))).toThrow(/TestDomain.History has no step 1.*missing-step/)
  })

  it('are forgotten when the store is reset', () => {
    const { store, send, Type, undo, can } = editor()
    for (const text of 'xy') send(Type(text))
    undo()
    store.reset()
    expect(can()).toEqual([false, false])
  })

  it('can still be redone after hooks and effects have answered an undo', () => {
    const { send, Type, undo, redo, title, row, can } = editor({}, (domain, { Rows, TitleQuery }) => {
      let revision = 0
      TitleQuery.changed(() => Rows.put({ id: 'a', revision: ++revision }))
      domain.effect({
        name: 'Echo',
        impl: ({ fromQuery }) =>
          fromQuery(TitleQuery()).pipe(
            map((text) => (text === '' ? Rows.put({ id: 'b', emptied: true }) : null)),
          ),
      })
    })
    send(Type('x'))
    undo()
    expect([row('a').revision, row('b').emptied, can()]).toEqual([2, true, [false, true]])
    redo()
    expect(title()).toBe('x')
  })

  it('of two modules are apart', () => {
    const { store, send, A, B, first, second } = setUp((domain) => {
      const [A, B] = ['A', 'B'].map((name) => domain.state({ name, default: 0 }))
      return {
        A,
        B,
        first: undoable(domain, { states: [A] }),
        second: undoable(domain, { name: 'Both', states: [A, B] }),
      }
    })
    send([A().new(1), B().new(1)])
    send(first.command.UndoCommand())
    expect(store.query(second.query.StepsQuery())).toMatchObject([{ undone: false }])
  })
})

describe('an undo that is refused', () => {
  it('by an invariant changes nothing, and works once the invariant allows it', () => {
    const { store, send, Rows, Type, UndoCommand, StepsQuery, otherTab, undo, title, order } = editor(
      {},
      (domain, { Rows }) =>
        domain.invariant({ name: 'AtMostThree', check: ({ get }) => get(Rows.size()) <= 3 }),
    )
    send([Type('x'), Rows.remove('a')])
    otherTab.put({ id: 'd' })
    const before = store.query(StepsQuery())
    expect(() => send(UndoCommand())).toThrow('invariant-broken')
    expect([title(), order()]).toEqual(['x', 'bcd'])
    expect(store.query(StepsQuery())).toBe(before)
    otherTab.remove('d')
    undo()
    expect([title(), order()]).toEqual(['', 'abc'])
  })

  it('by a schema is one that would blend two edits into a value that does not fit', () => {
    const schema = v.pipe(
      v.any(),
      v.check((row) => row.start <= row.end),
    )
    const { send, Rows, otherTab, undo, row } = editor({ schema, rows: [{ id: 'a', start: 5, end: 9 }] })
    send(Rows.put({ id: 'a', start: 1, end: 9 }))
    otherTab.put({ id: 'a', start: 1, end: 2 })
    expect(undo).toThrow('schema-refused')
    expect(row('a')).toEqual({ id: 'a', start: 1, end: 2 })
  })
})

it.each([
  [{ states: undefined }, 'an array of `states`'],
  [{ states: [1] }, 'Expected a state or a collection'],
  [{ limit: 0 }, '`limit`'],
  [{ limit: 1.5 }, '`limit`'],
  [{ groupWithin: NaN }, '`groupWithin`'],
  [{ ignore: [{}] }, '`ignore`'],
  [{ stepName: 'x' }, '`stepName`'],
  [{ name: '' }, '`name`'],
])('refuses the options %o', (options, message) => {
  const BadDomain = defineDomain({
    name: 'BadDomain',
    impl: (domain) => undoable(domain, { states: [], ...options }),
  })
  expect(() => createStore().getDomain(BadDomain())).toThrow(message)
})
