import { config, map, of } from 'rxjs'
import { afterEach, expect, it } from 'vitest'
import { attempt, counter, onBoth, open, require, settle } from './libraries'

// Rows of the tables in docs/remesh.md, each with what both libraries do.

const configs = [config, require('rxjs').config]
afterEach(() => configs.forEach((one) => (one.onUnhandledError = null)))

const withCommand = (library, make) =>
  open(
    library,
    counter(library, (domain, parts) => ({
      command: { TestCommand: domain.command({ name: 'TestCommand', impl: make(parts, domain) }) },
    })),
  )

it('leaves nothing of a command that throws', async () => {
  const result = await onBoth((library) => {
    const FailCommand = library.Remesh.command({ name: 'FailCommand', impl: () => JSON.parse('{') })
    const { send, read } = withCommand(library, ({ State }) => () => [State().new(1), FailCommand()])
    return [send('Test'), read()]
  })
  expect(result).toEqual({ remesh: ['throws', 1], ambit: ['throws', 0] })
})

it('leaves no query stale that was read between two writes', async () => {
  const result = await onBoth(({ Remesh }) => {
    const State = Remesh.state({ name: 'CountState', default: 0 })
    const ParityQuery = Remesh.query({ name: 'ParityQuery', impl: ({ get }) => get(State()) % 2 })
    const CopyQuery = Remesh.query({ name: 'CopyQuery', impl: ({ get }) => get(ParityQuery()) })
    const ReadCommand = Remesh.command({ name: 'ReadCommand', impl: ({ get }) => void get(ParityQuery()) })
    const store = Remesh.store()
    store.subscribeQuery(CopyQuery(), () => {})
    store.send([State().new(1), ReadCommand(), State().new(3)])
    return store.query(CopyQuery())
  })
  expect(result).toEqual({ remesh: 0, ambit: 1 })
})

it('refuses a send inside a command, and an output that is no action', async () => {
  const result = await onBoth((library) => {
    const sending = withCommand(
      library,
      ({ SetCommand }) =>
        () =>
          sending.store.send(SetCommand(1)),
    )
    return [sending.send('Test'), withCommand(library, () => async () => null).send('Test')]
  })
  expect(result).toEqual({ remesh: [undefined, undefined], ambit: ['throws', 'throws'] })
})

it('maps an event once, when it is emitted', async () => {
  const result = await onBoth((library) => {
    let Event
    const { store, send } = withCommand(library, ({ State }, domain) => {
      Event = domain.event({ name: 'CountedEvent', impl: ({ get }) => get(State()) })
      return () => [State().new(1), Event(), State().new(2), Event()]
    })
    const heard = []
    store.subscribeEvent(Event, (value) => heard.push(value))
    send('Test')
    return heard
  })
  expect(result).toEqual({ remesh: [2, 2], ambit: [1, 2] })
})

it('runs a changed hook whether or not its query was ever read', async () => {
  const result = await onBoth((library) => {
    const changes = []
    open(
      library,
      counter(library, (_, { CountQuery }) => CountQuery.changed((_, change) => void changes.push(change))),
    ).send('Set', 1)
    return changes
  })
  expect(result).toEqual({ remesh: [], ambit: [{ previous: 0, current: 1 }] })
})

it('keeps effects going after one of them fails, and lets each hear what another sends as it starts', async () => {
  configs.forEach((one) => (one.onUnhandledError = () => {}))
  const result = await onBoth(async (library) => {
    const heard = []
    const Domain = counter(library, (domain, { SetCommand, SetEvent }) => {
      const follow = (name, react) =>
        domain.effect({ name, impl: ({ fromEvent }) => fromEvent(SetEvent).pipe(map(react)) })
      domain.effect({ name: 'StartEffect', impl: () => of(SetCommand(1)) })
      follow('HearEffect', (value) => void heard.push(value))
      follow('FailEffect', (value) => value === 2 && JSON.parse('{'))
    })
    const { store, send } = open(library, Domain, { onError() {} })
    store.igniteDomain(Domain())
    send('Set', 2)
    send('Set', 3)
    await new Promise((resolve) => setTimeout(resolve))
    return heard
  })
  expect(result).toEqual({ remesh: [2], ambit: [1, 2, 3] })
})

it('frees a domain in the next microtask, and runs its impl again', async () => {
  const result = await onBoth(async (library) => {
    let runs = 0
    const Domain = counter(library, () => void runs++)
    const { store, send, read } = open(library, Domain)
    send('Set', 1)
    store.subscribeDomain(Domain()).unsubscribe()
    const atOnce = read()
    await settle()
    return [atOnce, read(), runs]
  })
  expect(result).toEqual({ remesh: [0, 0, 1], ambit: [1, 0, 2] })
})

it('keeps a state of no domain when an unrelated subscriber leaves', async () => {
  const result = await onBoth(async ({ Remesh }) => {
    const State = Remesh.state({ name: 'UserState', default: 0 })
    const store = Remesh.store()
    store.send(State().new(1))
    store.subscribeEvent(Remesh.event({ name: 'OtherEvent' }), () => {}).unsubscribe()
    await settle()
    return store.query(Remesh.query({ name: 'UserQuery', impl: ({ get }) => get(State()) })())
  })
  expect(result).toEqual({ remesh: 0, ambit: 1 })
})

it('refuses a handle of another store', async () => {
  const result = await onBoth((library) => {
    const { CountQuery } = open(library, counter(library))
    return attempt(() => library.Remesh.store().query(CountQuery()))
  })
  expect(result).toEqual({ remesh: 0, ambit: 'throws' })
})

it('tells arguments apart by content', async () => {
  const result = await onBoth((library) => {
    const { getKey } = library.Remesh.store()
    const Domain = counter(library)
    const same = (a, b) => attempt(() => getKey(Domain(a)) === getKey(Domain(b)))
    return [same({ a: 1, b: 2 }, { b: 2, a: 1 }), same([null], [NaN]), same(new (class {})(), {})]
  })
  expect(result).toEqual({ remesh: [false, true, true], ambit: [true, false, 'throws'] })
})

it('takes NaN for NaN, and -0 for another value than 0', async () => {
  const result = await onBoth((library) => {
    const { store, send, CountQuery } = open(library, counter(library))
    const heard = []
    store.subscribeQuery(CountQuery(), (value) => heard.push(value))
    for (const value of [-0, NaN, NaN]) send('Set', value)
    return heard
  })
  expect(result).toEqual({ remesh: [NaN, NaN], ambit: [-0, NaN] })
})

it('preloads a domain that is already ignited', async () => {
  const result = await onBoth(async (library) => {
    const Domain = counter(library, (domain, { State }) =>
      domain.preload({ key: 'count', query: async () => 5, command: (_, value) => State().new(value) }),
    )
    const { store, read } = open(library, Domain)
    store.igniteDomain(Domain())
    return (async () => store.preload(Domain()))().then(
      () => read(),
      () => 'throws',
    )
  })
  expect(result).toEqual({ remesh: 'throws', ambit: 5 })
})

it('tells every listener of commits in order when one of them sends', async () => {
  const result = await onBoth((library) => {
    const { store, send, SetEvent } = open(library, counter(library))
    const heard = []
    store.subscribeEvent(SetEvent, (value) => value === 1 && send('Set', 2))
    store.subscribeEvent(SetEvent, (value) => heard.push(value))
    send('Set', 1)
    return heard
  })
  expect(result).toEqual({ remesh: [2, 1], ambit: [1, 2] })
})

it('leaves no query stale that reads a discarded domain', async () => {
  const result = await onBoth((library) => {
    const Used = counter(library, undefined, 'UsedDomain')
    const User = counter(library, (domain) => {
      const { query } = domain.getDomain(Used())
      return {
        query: { CopyQuery: domain.query({ name: 'CopyQuery', impl: ({ get }) => get(query.CountQuery()) }) },
      }
    })
    const { store, read, CopyQuery } = open(library, User)
    store.subscribeQuery(CopyQuery(), () => {})
    store.send(store.getDomain(Used()).command.SetCommand(1))
    store.discardDomain(Used())
    return read('Copy')
  })
  expect(result).toEqual({ remesh: 1, ambit: 0 })
})

it('gives the throw of a watched query to its observer, and not to the sender', async () => {
  const result = await onBoth((library) => {
    const Domain = counter(library, (domain, { State }) => ({
      query: {
        FragileQuery: domain.query({
          name: 'FragileQuery',
          impl: ({ get }) => get(State()) && JSON.parse('{'),
        }),
      },
    }))
    const { store, send, FragileQuery } = open(library, Domain)
    const errors = []
    store.subscribeQuery(FragileQuery(), { error: ({ name }) => errors.push(name) })
    return [send('Set', 1), errors]
  })
  expect(result).toEqual({ remesh: ['throws', []], ambit: [undefined, ['SyntaxError']] })
})

it('tells a new subscription of no value that is no change', async () => {
  const result = await onBoth((library) => {
    const Domain = counter(library)
    const { store, send, CountQuery } = open(library, Domain)
    const heard = []
    store.subscribeDomain(Domain())
    store.subscribeQuery(CountQuery(), () => {}).unsubscribe()
    send('Set', 1)
    store.subscribeQuery(CountQuery(), (value) => heard.push(value))
    store.send(null)
    return heard
  })
  expect(result).toEqual({ remesh: [1], ambit: [] })
})
