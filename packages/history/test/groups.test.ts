import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { editor } from './support'

describe('grouping by time', () => {
  beforeEach(() => vi.useFakeTimers())
  afterEach(() => vi.useRealTimers())

  it('leaves the single letter: type one, pause, type four quickly, undo', () => {
    const { send, Type, undo, redo, title } = editor({ groupWithin: 500 })
    send(Type('h'))
    vi.advanceTimersByTime(1000)
    for (const text of ['he', 'hel', 'hell', 'hello']) {
      send(Type(text))
      vi.advanceTimersByTime(300)
    }
    undo()
    expect(title()).toBe('h')
    redo()
    expect(title()).toBe('hello')
    expect(vi.getTimerCount()).toBe(0)
  })

  it.each(['EndGroupCommand', 'RedoCommand'])('begins a new step after %s', (command) => {
    const history = editor({ groupWithin: 500 })
    for (const action of [history.Type('x'), history[command](), history.Type('y')]) history.send(action)
    expect(history.steps()).toHaveLength(2)
  })

  it('keeps no step for a letter that is typed and deleted', () => {
    const { send, Type, steps, undo, title } = editor({ groupWithin: 500 })
    for (const text of ['x', '']) send(Type(text))
    expect(steps()).toEqual([])
    send(Type('y'))
    undo()
    expect(title()).toBe('')
  })
})

describe('an explicit group', () => {
  it('makes one step of a drag, up to the move that comes with its end', () => {
    const { send, Rows, BeginGroupCommand, EndGroupCommand, undo, redo, order, steps } = editor()
    send([BeginGroupCommand(), Rows.move('a', { index: 1 })])
    send(Rows.move('a', { index: 2 }))
    send([Rows.move('c', { index: 0 }), EndGroupCommand()])
    expect(steps()).toHaveLength(1)
    undo()
    expect(order()).toBe('abc')
    redo()
    expect(order()).toBe('cba')
  })

  it('is ended by the next one, so that a lost pointerup swallows no later drag', () => {
    const { send, Type, BeginGroupCommand, steps } = editor()
    for (const text of 'xy') send([BeginGroupCommand(text), Type(text)])
    expect(steps().map((step) => step.name)).toEqual(['x', 'y'])
  })

  it.each([
    ['is canceled', ({ CancelGroupCommand }) => CancelGroupCommand()],
    ['ends where it began', ({ Type, EndGroupCommand }) => [Type('x'), EndGroupCommand()]],
  ])('leaves the steps as they were if it %s', (_, finish) => {
    const history = editor()
    const { send, Type, BeginGroupCommand, undo, redo, title, steps } = history
    for (const text of 'xy') send(Type(text))
    undo()
    const before = steps()
    for (const action of [BeginGroupCommand(), Type('1'), Type('2'), finish(history)]) send(action)
    expect([title(), steps()]).toEqual(['x', before])
    redo()
    expect(title()).toBe('y')
  })
})
