import { withOrigin } from '@ambit/core'
import { map } from 'rxjs'
import { describe, expect, it } from 'vitest'
import { editor } from './support'

/** Each counts the changes of the title in row a. */
const COUNTERS = {
  'a hook': (_, { TitleQuery }, count) => TitleQuery.changed(count),
  'an effect that hears the event of another': (domain, { TitleQuery }, count) => {
    const Typed = domain.event({ name: 'Typed' })
    domain.effect({ name: 'Tell', impl: ({ fromQuery }) => fromQuery(TitleQuery()).pipe(map(Typed)) })
    domain.effect({ name: 'Count', impl: ({ fromEvent }) => fromEvent(Typed).pipe(map(count)) })
  },
  'an effect that follows what a hook wrote': (domain, { TitleQuery }, count) => {
    const Copy = domain.state({ name: 'Copy', default: '' })
    const CopyQuery = domain.query({ name: 'CopyQuery', impl: ({ get }) => get(Copy()) })
    TitleQuery.changed((_, { current }) => Copy().new(current))
    domain.effect({ name: 'Count', impl: ({ fromQuery }) => fromQuery(CopyQuery()).pipe(map(count)) })
  },
}

describe.each(Object.entries(COUNTERS))('%s makes no step', (_, addCounter) => {
  function typed() {
    let changes = 0
    const made = editor({ groupWithin: Infinity }, (domain, handles) => {
      addCounter(domain, handles, () => handles.Rows.put({ id: 'a', changes: ++changes }))
    })
    made.send(made.Type('x'))
    return made
  }

  it('in answer to an undo or a redo', () => {
    const { undo, redo, title, row, can, steps } = typed()
    undo()
    expect([title(), row('a').changes, can()]).toEqual(['', 2, [false, true]])
    redo()
    expect([title(), row('a').changes, steps().length]).toEqual(['x', 3, 1])
  })

  it('in answer to a reset', () => {
    const { store, row, can } = typed()
    store.reset()
    expect([row('a').changes, can()]).toEqual([2, [false, false]])
  })

  it.each(['storage', 'snapshot', 'devtools'])('in answer to %s, and does for the next edit', (origin) => {
    const { send, Title, Type, ClearCommand, undo, title, row, can, steps } = typed()
    send(ClearCommand())
    send(withOrigin(origin, Title().new('theirs')))
    expect([row('a').changes, can()]).toEqual([2, [false, false]])
    send(Type('mine'))
    expect(steps()).toHaveLength(1)
    undo()
    expect(title()).toBe('theirs')
  })
})
