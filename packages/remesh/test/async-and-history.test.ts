import fc from 'fast-check'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { agree, attempt, counter, none, onBoth, open, ours, settle, start, steps } from './libraries'

afterEach(() => vi.useRealTimers())

describe('AsyncModule', () => {
  const commands = steps(
    { Load: fc.nat(3), Cancel: none, Reload: none, resolve: fc.nat(2), reject: fc.nat(2) },
    12,
  )

  it.each([undefined, 'switch', 'merge', 'concat', 'exhaust'])('agrees with Remesh in the mode %s', (mode) =>
    agree(
      commands,
      async (library, commands) => {
        const loads = []
        const { send, read, log } = start(library, (domain) => {
          const CallbackEvent = domain.event({ name: 'CallbackEvent' })
          const callbacks = ['onLoading', 'onSuccess', 'onFailed', 'onCanceled', 'onChanged'].map((name) => [
            name,
            ({ get }, ...args) => CallbackEvent([name, args, get(module.query.AsyncDataQuery())]),
          ])
          const module = library.AsyncModule(domain, {
            name: 'TestAsyncModule',
            mode,
            load: (_, arg) => new Promise((resolve, reject) => loads.push({ arg, resolve, reject })),
            ...Object.fromEntries(callbacks),
          })
          return { ...module, event: { ...module.event, CallbackEvent } }
        })
        for (const [name, arg] of commands) {
          if (name === 'resolve' || name === 'reject')
            loads.at(-1 - arg)?.[name](name === 'reject' ? new Error(`no ${arg}`) : arg)
          else send(name, arg)
          await settle()
          log.push([name, read('AsyncData'), loads.map(({ arg }) => arg)])
        }
        return log
      },
      60,
    ),
  )

  it('has the functions of AsyncData', async () => {
    const { remesh, ambit } = await onBoth(({ AsyncData }) => {
      const phases = [
        AsyncData.default(),
        AsyncData.loading(),
        AsyncData.success(1),
        AsyncData.failed(new Error('no')),
        AsyncData.canceled(),
      ]
      const checks = Object.keys(AsyncData)
        .filter((name) => /^(is|assert)/.test(name))
        .sort()
      return phases.map((data) => [data, checks.map((name) => [name, attempt(() => AsyncData[name](data))])])
    })
    expect(ambit).toEqual(remesh)
  })

  it('fails a load whose onSuccess is rolled back, even if onFailed is too', async () => {
    const errors = []
    const Domain = counter(ours, (domain, { SetCommand }) => {
      const ThrowCommand = domain.command({ name: 'ThrowCommand', impl: () => JSON.parse('{') })
      const refused = () => [SetCommand(1), ThrowCommand()]
      return ours.AsyncModule(domain, {
        name: 'TestAsyncModule',
        load: async () => 1,
        onSuccess: refused,
        onFailed: refused,
      })
    })
    const { store, send, read } = open(ours, Domain, { onError: (error) => errors.push(error) })
    store.igniteDomain(Domain())
    send('Load')
    await settle()
    expect([read('AsyncData').error, read(), errors]).toEqual([
      expect.any(SyntaxError),
      0,
      [expect.any(SyntaxError)],
    ])
  })

  it('fails a load that throws at once, and loads again afterwards', async () => {
    const load = (_, arg) => (arg ? Promise.resolve(arg) : JSON.parse('{'))
    const { send, read } = start(ours, (domain) =>
      ours.AsyncModule(domain, { name: 'TestAsyncModule', load }),
    )
    send('Load', 0)
    expect(read('AsyncData')).toEqual({ type: 'failed', error: expect.any(SyntaxError) })
    send('Load', 1)
    await settle()
    expect(read('AsyncData')).toEqual({ type: 'success', value: 1 })
  })
})

describe('HistoryModule', () => {
  const historyOf =
    (library, options) =>
    (domain, { State, SetCommand }) =>
      library.HistoryModule(domain, {
        name: 'TestHistoryModule',
        query: ({ get }) => [get(State())],
        command: (_, [value]) => SetCommand(value),
        ...options,
      })
  // These are never values of the query. A test below is for that.
  const value = fc.tuple(fc.integer({ min: 4, max: 6 }))
  const QUERIES = ['Count', 'HistoryList', 'CanBack', 'CanForward', 'CurrentIndex', 'CurrentState']
  const play = (library, [options, commands]) => {
    const { send, read, log } = start(library, (domain) => {
      const State = domain.state({ name: 'CountState', default: 0 })
      const CountQuery = domain.query({ name: 'CountQuery', impl: ({ get }) => get(State()) })
      const SetCommand = domain.command({ name: 'PutCommand', impl: (_, value) => State().new(value) })
      const { query, command, event } = historyOf(library, options)(domain, { State, SetCommand })
      return { query: { ...query, CountQuery }, command: { ...command, PutCommand: SetCommand }, event }
    })
    return commands.map(([name, arg]) => {
      if (name === 'wait') vi.advanceTimersByTime(arg)
      else send(name, arg)
      return [name, QUERIES.map((name) => read(name)), log.splice(0)]
    })
  }

  it('agrees with Remesh', () => {
    const options = fc.record(
      { maxLength: fc.integer({ min: 3, max: 6 }), default: fc.constant([[-2], [-1]]) },
      { requiredKeys: [] },
    )
    const commands = steps({
      Put: fc.nat(3),
      Back: none,
      Forward: none,
      Go: fc.integer({ min: -3, max: 3 }),
      Add: value,
      Replace: value,
      Set: fc.array(value, { minLength: 1, maxLength: 4 }),
    })
    return agree(fc.tuple(options, commands), play)
  })

  it('records with Remesh’s timing', () => {
    vi.useFakeTimers()
    const timing = fc.oneof(
      fc.constant({ type: 'debounce', dueTime: 100 }),
      fc.record({
        type: fc.constant('throttle'),
        duration: fc.constant(100),
        leading: fc.boolean(),
        trailing: fc.boolean(),
      }),
    )
    const commands = steps({ Put: none, wait: fc.constantFrom(30, 170) }).map((list) => [
      ...list.map(([name, arg], index) => [name, arg ?? index + 1]),
      ['wait', 500],
    ])
    return agree(
      fc.tuple(fc.record({ timing }), commands),
      (library, program) => play(library, program).map(([, [, list]]) => list),
      100,
    )
  })

  it('does not list a value again that is the current one', async () => {
    const result = await onBoth((library) =>
      play(library, [
        {},
        [
          ['Add', [3]],
          ['Put', 3],
        ],
      ])[1][1][1].flat(),
    )
    expect(result).toEqual({ remesh: [0, 3, 3], ambit: [0, 3] })
  })

  it('begins when its domain is ignited, so preloaded state is no step', async () => {
    const { remesh, ambit } = await onBoth((library) => {
      const Domain = counter(library, (domain, parts) => {
        domain.preload({
          key: 'count',
          query: async () => 0,
          command: (_, value) => parts.State().new(value),
        })
        return historyOf(library, {})(domain, parts)
      })
      const { store, read } = open(library, Domain, { preloadedState: { count: 5 } })
      const before = read('HistoryList')
      store.igniteDomain(Domain())
      return [before, read('HistoryList'), read('CanBack')]
    })
    expect(ambit).toEqual([[], [[5]], false])
    expect(remesh).toEqual(ambit)
  })
})
