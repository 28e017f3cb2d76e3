import { RemeshLogger } from '@ambit/remesh/logger'
import { RemeshReduxDevtools } from '@ambit/remesh/redux-devtools'
import fc from 'fast-check'
import { afterEach, expect, it, vi } from 'vitest'
import { agree, counter, onBoth, open, ours, require, settle, theirs } from './libraries'

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

function recorder({ RemeshStore, RemeshInspectorDomain }, log) {
  return (options) => {
    const store = RemeshStore(options)
    for (const Event of Object.values(store.getDomain(RemeshInspectorDomain()).event)) {
      store.subscribeEvent(Event, ({ type, storage, action }) => {
        const { Domain, State, Query, Command, Event, arg, currentState, currentValue } = storage ?? action
        const { owner, domainName, stateName, queryName, commandName, eventName } =
          Domain ?? State ?? Query ?? Command ?? Event
        const name = domainName ?? stateName ?? queryName ?? commandName ?? eventName
        log.push([
          type,
          options.name,
          owner?.Domain.domainName,
          owner?.arg,
          name,
          arg,
          currentState ?? currentValue,
        ])
      })
    }
    return store
  }
}

const withMore = (library) =>
  counter(library, (domain, { State, SetCommand }) => {
    const HiddenState = domain.state({ name: 'HiddenState', default: 0, inspectable: false })
    const HiddenEvent = domain.event({ name: 'HiddenEvent', inspectable: false })
    const MappedEvent = domain.event({ name: 'MappedEvent', impl: (_, value) => value * 2 })
    const command = (name, impl, inspectable?) => ({ [name]: domain.command({ name, impl, inspectable }) })
    return {
      query: {
        ParityQuery: domain.query({
          name: 'ParityQuery',
          impl: ({ get }, offset) => (get(State()) + offset) % 2,
        }),
      },
      command: {
        ...command('IdleCommand', () => null),
        ...command('OuterCommand', (_, value) => [MappedEvent(value), SetCommand(value)]),
        ...command(
          'HiddenCommand',
          (_, value) => [HiddenState().new(value), HiddenEvent(), SetCommand(value)],
          false,
        ),
        ...command('FailCommand', () => [
          SetCommand(99),
          domain.command({ name: 'ThrowCommand', impl: () => JSON.parse('{') })(),
        ]),
      },
    }
  })

it('tells inspectors of the same domains, states, queries, commands and events as Remesh does', () => {
  const step = fc.tuple(fc.constantFrom('Set', 'Idle', 'Outer', 'Hidden', 'Free'), fc.nat(1), fc.nat(3))
  return agree(
    fc.array(step, { maxLength: 12 }),
    async (library, steps) => {
      const log = []
      const Domain = withMore(library)
      const FreeEvent = library.Remesh.event({ name: 'FreeEvent' })
      const FreeCommand = library.Remesh.command({
        name: 'FreeCommand',
        impl: (_, value) => FreeEvent(value),
      })
      const store = library.Remesh.store({ name: 'app', inspectors: [false, recorder(library, log), null] })
      store.getDomain(library.Remesh.domain({ name: 'SecretDomain', inspectable: false, impl: () => ({}) })())
      const apis = [0, 1].map((id) => store.getDomain(Domain(id)))
      const held = apis.flatMap(({ query }) =>
        [query.CountQuery(), query.ParityQuery(1)].map((one) => store.subscribeQuery(one, () => {})),
      )
      for (const [name, id, value] of steps)
        store.send((apis[id].command[`${name}Command`] ?? FreeCommand)(value))
      store.discardDomain(Domain(0))
      held.slice(2).forEach((subscription) => subscription.unsubscribe())
      await settle()
      // The order across kinds differs, and that across the nodes of a kind.
      const channels = {}
      for (const entry of log) {
        const [type, , , id, name] = entry
        if (name !== 'DefaultDomain')
          (channels[/^(Command|Event)/.exec(type)?.[0] ?? `${id} ${name}`] ??= []).push(entry)
      }
      return channels
    },
    100,
  )
})

it('tells inspectors nothing of a transaction that is rolled back', () => {
  const log = []
  const { send } = open(ours, withMore(ours), { inspectors: [recorder(ours, log)] })
  log.length = 0
  expect([send('Fail'), log]).toEqual(['throws', []])
})

it('makes an inspector again when a discarded store is used', async () => {
  const { remesh, ambit } = await onBoth((library) => {
    const log = []
    const { store, send } = open(library, counter(library), { inspectors: [recorder(library, log)] })
    store.discard()
    send('Set', 1)
    return log.filter(([type]) => type === 'Command::Received')
  })
  expect(ambit).toHaveLength(1)
  expect(remesh).toEqual(ambit)
})

it.each([
  [undefined, ['SetCommand', 'CountState', 'CountQuery', 'SetEvent']],
  [{ include: ['command', 'state'], exclude: ['state'] }, ['SetCommand']],
  [{ exclude: ['query', 'command'], collapsed: false }, ['CountState', 'SetEvent']],
])('logs the kinds that remesh-logger does, given %j', (options, expected) => {
  const named = (library, Logger) => {
    let text = ''
    for (const method of ['log', 'group', 'groupCollapsed', 'groupEnd'])
      vi.spyOn(console, method).mockImplementation((...args) => void (text += JSON.stringify(args)))
    const { store, send, CountQuery } = open(library, counter(library), { inspectors: [Logger(options)] })
    store.subscribeQuery(CountQuery(), () => {})
    send('Set', 1)
    return ['SetCommand', 'CountState', 'CountQuery', 'SetEvent'].filter((name) => text.includes(name))
  }
  expect(named(ours, RemeshLogger)).toEqual(expected)
  expect(named(theirs, require('remesh-logger').RemeshLogger)).toEqual(expected)
})

it('shows the chosen kinds in Redux DevTools, and does nothing without the extension', async () => {
  const shown = async (options) => {
    const actions = []
    const connection = {
      init() {},
      send: (action) => actions.push(action),
      subscribe: () => () => {},
      unsubscribe() {},
      error() {},
    }
    const extension = { connect: () => connection }
    vi.stubGlobal('__REDUX_DEVTOOLS_EXTENSION__', extension)
    vi.stubGlobal('window', globalThis)
    open(ours, counter(ours), { inspectors: [RemeshReduxDevtools(options)] }).send('Set', 1)
    await settle()
    return ['SetCommand', 'SetEvent'].filter((name) => JSON.stringify(actions).includes(name))
  }
  expect(open(ours, counter(ours), { inspectors: [RemeshReduxDevtools()] }).send('Set', 1)).toBeUndefined()
  expect(await shown(undefined)).toEqual(['SetCommand', 'SetEvent'])
  expect(await shown({ include: ['event'] })).toEqual(['SetEvent'])
  expect(await shown({ exclude: ['event'] })).toEqual(['SetCommand'])
  expect(() => RemeshReduxDevtools({ include: ['entity'] })).toThrow(/invalid-options/)
})
