import { map, timer } from 'rxjs'
import { expect, it } from 'vitest'
import { attempt, counter, onBoth, open, ours, settle } from './libraries'

async function expectOfBoth(run, expected) {
  expect(await onBoth(run)).toEqual({ remesh: expected, ambit: expected })
}

const asyncCounter = (library, runs) =>
  counter(library, (domain, { State }) => ({
    query: {
      LateQuery: domain.query({
        name: 'LateQuery',
        async impl({ get }, offset = 0) {
          runs.push(offset)
          await null
          if (get(State()) < 0) throw new Error('negative')
          return get(State()) + offset
        },
      }),
    },
  }))

it('follows what a query reads after an await', () =>
  expectOfBoth(
    async (library) => {
      const [runs, heard] = [[], []]
      const { store, send, read, LateQuery } = open(library, asyncCounter(library, runs))
      for (const offset of [undefined, 10])
        store.subscribeQuery(LateQuery(offset), (promise) =>
          promise.then(
            (value) => heard.push(value),
            () => heard.push('failed'),
          ),
        )
      for (const value of [0, 1, 1, -1, 2]) {
        await settle()
        send('Set', value)
      }
      await settle()
      return [runs.length, heard, await read('Late')]
    },
    [8, [1, 11, 'failed', 'failed', 2, 12], 2],
  ))

it('keeps the promise of an unwatched async query until what it read has changed', async () => {
  const runs = []
  const { send, read } = open(ours, asyncCounter(ours, runs))
  const offsets = Array.from({ length: 200 }, (_, offset) => offset)
  const first = offsets.map((offset) => read('Late', offset))
  await Promise.all(first)
  expect(offsets.every((offset) => read('Late', offset) === first[offset])).toBe(true)
  send('Set', 1)
  expect([await read('Late', 150), runs.length]).toEqual([151, 201])
})

it('lets a query recurse, and return a function that reads', () =>
  expectOfBoth(({ Remesh }) => {
    const State = Remesh.state({ name: 'BaseState', default: 1 })
    const SumQuery = Remesh.query({
      name: 'SumQuery',
      impl: ({ get }, n) => (n ? get(SumQuery(n - 1)) : 0) + get(State()),
    })
    const ReaderQuery = Remesh.query({
      name: 'ReaderQuery',
      impl:
        ({ get }) =>
        (n) =>
          get(SumQuery(n)),
    })
    return Remesh.store().query(ReaderQuery())(3)
  }, 4))

it('calls onError only once a query has had a value, and with an Error', () =>
  expectOfBoth(
    (library) => {
      const Domain = counter(library, (domain, { State }) => {
        const impl = ({ get }, odd) => {
          if (get(State()) % 2 === odd) throw 'no'
        }
        return {
          query: {
            FragileQuery: domain.query({
              name: 'FragileQuery',
              impl,
              onError: (error, previous) => [error.message, previous],
            }),
          },
        }
      })
      const { send, read } = open(library, Domain)
      const before = [read('Fragile', 0), read('Fragile', 1)]
      send('Set', 1)
      return [...before, read('Fragile', 1)]
    },
    ['throws', undefined, ['no', undefined]],
  ))

it('takes states that are deferred, lazy or without a default, and a compare of their own', () =>
  expectOfBoth(
    ({ Remesh }) => {
      const store = Remesh.store()
      return [{ defer: true }, { default: () => 1 }, {}, { default: 1, compare: () => true }].map(
        (options) => {
          const State = Remesh.state({ name: 'TestState', ...options })
          const Query = Remesh.query({ name: 'TestQuery', impl: ({ get }) => get(State()) })
          const before = attempt(() => store.query(Query()))
          store.send(Remesh.command({ name: 'TestCommand', impl: () => State().new(2) })())
          return [before, store.query(Query())]
        },
      )
    },
    [
      ['throws', 2],
      [1, 2],
      [undefined, 2],
      [1, 1],
    ],
  ))

it('gives the hooks of a mapped event its argument, and its listeners the value', () =>
  expectOfBoth(
    ({ Remesh }) => {
      const log = []
      const Event = Remesh.event({ name: 'DoubleEvent', impl: (_, value) => value * 2 })
      Event.emitted((_, arg) => void log.push(arg))
      const store = Remesh.store()
      store.subscribeEvent(Event.toSubscribeOnlyEvent(), (value) => log.push(value))
      store.send(Event(4))
      return log
    },
    [4, 8],
  ))

it('keeps handles of no domain apart by store, with their hooks, also after discard()', () =>
  expectOfBoth(
    ({ Remesh, DefaultDomain }) => {
      const [A, B] = [0, 0].map(() => Remesh.state({ name: 'TwinState', default: 0 }))
      const PairQuery = Remesh.query({ name: 'PairQuery', impl: ({ get }) => [get(A()), get(B())] })
      const SetCommand = Remesh.command({ name: 'SetCommand', impl: (_, value) => A().new(value) })
      const Domain = Remesh.domain({
        name: 'FrontDomain',
        impl: () => ({ query: { PairQuery }, command: { SetCommand } }),
      })
      const [one, two] = [Remesh.store(), Remesh.store()]
      const { query, command } = one.getDomain(Domain())
      one.send(command.SetCommand(1))
      const log = [one.query(PairQuery()), two.query(PairQuery())]
      SetCommand.after((_, value) => B().new(-value))
      one.send(SetCommand(2))
      log.push(one.query(query.PairQuery()))
      one.discard()
      one.send(command.SetCommand(3))
      log.push(one.query(query.PairQuery()))
      one.discardDomain(DefaultDomain())
      return [...log, one.query(PairQuery())]
    },
    [
      [1, 0],
      [0, 0],
      [2, -2],
      [3, -3],
      [0, 0],
    ],
  ))

it('describes handles and actions with Remesh’s fields', async () => {
  const { remesh, ambit } = await onBoth((library) => {
    const fields = (object) =>
      Object.fromEntries(
        [
          'type',
          'arg',
          'default',
          'inspectable',
          'domainName',
          'stateName',
          'queryName',
          'commandName',
          'eventName',
          'Domain',
          'Command',
          'Event',
          'Extern',
          'owner',
          'value',
        ]
          .filter((key) => object[key] !== undefined)
          .map((key) => [key, /^[A-Z]|owner/.test(key) ? fields(object[key]) : object[key]]),
      )
    let own
    const Domain = counter(library, (_, parts) => void (own = parts))
    const { query, command, event } = library.Remesh.store().getDomain(Domain(7))
    const module = library.Remesh.module({ event: { SetEvent: own.SetEvent }, other: 1 })
    const extern = library.Remesh.extern({ default: 1 }).impl(2)
    const handles = [
      Domain(7),
      own.State,
      query.CountQuery,
      command.SetCommand(1),
      own.SetEvent(2),
      event.SetEvent,
      module.event.SetEvent,
      extern,
    ]
    return [
      handles.map(fields),
      Object.keys(module),
      library.InspectorType,
      event.SetEvent.eventId === own.SetEvent.eventId,
    ]
  })
  expect(ambit).toEqual(remesh)
})

it('compares as Remesh does by default', () =>
  expectOfBoth(
    ({ defaultCompare }) =>
      [
        [1, 1],
        [[1], [1]],
        [{ a: 1 }, { a: 1 }],
        [{ a: {} }, { a: {} }],
        [new Date(0), new Date(0)],
        [[], {}],
        [{ a: undefined }, { b: undefined }],
      ].map(([a, b]) => defaultCompare(a, b)),
    [true, true, true, false, false, false, false],
  ))

it('takes the first value that is given for an extern, and promises and nothing from an effect', () =>
  expectOfBoth(async (library) => {
    const Extern = library.Remesh.extern({ default: 1 })
    const Domain = counter(library, (domain, { SetCommand }) => {
      domain.effect({ name: 'IdleEffect', impl: () => undefined })
      domain.effect({ name: 'BlankEffect', impl: () => timer(0).pipe(map(() => undefined)) })
      domain.effect({ name: 'LoadEffect', impl: async () => SetCommand(domain.getExtern(Extern)) })
    })
    const { store, read } = open(library, Domain, { externs: [Extern.impl(2), Extern.impl(3)] })
    store.igniteDomain(Domain())
    await settle()
    return read()
  }, 2))

it.each([
  ['a domain', ({ Remesh }) => Remesh.domain({ name: 'BadDomain' })],
  ['a domain without options', ({ Remesh }) => Remesh.domain()],
  ['a state without options', ({ Remesh }) => Remesh.state()],
  ['a query', (_, domain) => domain.query({ name: 'BadQuery' })],
  ['a command', (_, domain) => domain.command()],
  ['an event', (_, domain) => domain.event({ name: 'BadEvent', impl: 1 })],
  ['an effect', (_, domain) => domain.effect({ name: 'BadEffect' })],
  ['a hook', (_, domain) => domain.command({ name: 'GoodCommand', impl: () => null }).before()],
  ['a preload', (_, domain) => domain.preload({ key: 'a' })],
  ['a list', ({ ListModule }, domain) => ListModule(domain, { name: 'BadListModule' })],
  [
    'a mode',
    ({ AsyncModule }, domain) => AsyncModule(domain, { name: 'BadAsyncModule', load() {}, mode: 'toString' }),
  ],
  ['an inspector', ({ Remesh }) => Remesh.store({ inspectors: [{}] })],
])('refuses bad options for %s with a coded error', (_, make) => {
  expect(() =>
    open(
      ours,
      counter(ours, (domain) => void make(ours, domain)),
    ),
  ).toThrow(/\(invalid-options\)/)
})
