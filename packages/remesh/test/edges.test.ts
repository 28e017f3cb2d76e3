import { HistoryModule } from '@ambit/history'
import { Observable } from 'rxjs'
import { expect, it } from 'vitest'
import { attempt, counter, onBoth, open, ours, settle, start } from './libraries'

function deferred(domain) {
  const State = domain.state({ name: 'UserState', defer: true })
  return {
    UserQuery: domain.query({ name: 'UserQuery', impl: ({ get }) => get(State()) }),
    PutCommand: domain.command({ name: 'PutCommand', impl: (_, user) => State().new(user) }),
  }
}

it('runs no changed hook for a first value', async () => {
  const result = await onBoth((library) => {
    const changes = []
    const { send, read } = start(library, (domain) => {
      const { UserQuery, PutCommand } = deferred(domain)
      UserQuery.changed((_, { previous, current }) => (changes.push([previous, current]), null))
      return { query: { UserQuery }, command: { PutCommand } }
    })
    for (const user of ['ada', undefined, 'bob']) {
      send('Put', user)
      read('User')
    }
    return changes
  })
  const changes = [
    ['ada', undefined],
    [undefined, 'bob'],
  ]
  expect(result).toEqual({ remesh: changes, ambit: changes })
})

it.each([
  ['Remesh', ours.HistoryModule],
  ['Ambit', HistoryModule],
])('lists the first value of a deferred state in the HistoryModule of %s', (_, Module) => {
  const { send, read } = start(ours, (domain) => {
    const { UserQuery, PutCommand } = deferred(domain)
    const { query } = Module(domain, {
      name: 'UserHistoryModule',
      query: ({ get }) => get(UserQuery()),
      command: (_, user) => PutCommand(user),
    })
    return { query, command: { PutCommand } }
  })
  for (const name of ['ada', 'bob']) send('Put', { name })
  expect(read('HistoryList')).toEqual([{ name: 'ada' }, { name: 'bob' }])
})

it.each([[[1, 2]], [[]], ['text'], [5], [undefined]])('fails a load that returns %j', async (value) => {
  const { remesh, ambit } = await onBoth(async (library) => {
    const { send, read } = start(library, (domain) =>
      library.AsyncModule(domain, { name: 'TestAsyncModule', load: () => value }),
    )
    send('Load')
    await settle()
    return read('AsyncData')
  })
  expect([remesh, ambit]).toMatchObject([
    { type: 'failed' },
    { type: 'failed', error: { code: 'invalid-options' } },
  ])
})

it.each([null, { externs: null }, { inspectors: null }])(
  'makes a store with the options %j',
  async (options) => {
    const result = await onBoth((library) => open(library, counter(library), options).read())
    expect(result).toEqual({ remesh: 0, ambit: 0 })
  },
)

// Rows of the tables in docs/remesh.md, each with what both libraries do.

it('calls a default that is a function when the state is made', async () => {
  const result = await onBoth((library) => {
    let calls = 0
    start(library, (domain) => (domain.state({ name: 'LazyState', default: () => ++calls }), {}))
    return calls
  })
  expect(result).toEqual({ remesh: 0, ambit: 1 })
})

it('frees a domain that is written to and ignited just after its last subscriber has left', async () => {
  const result = await onBoth(async (library) => {
    let running = 0
    const impl = () => new Observable(() => (running++, () => running--))
    const Domain = counter(library, (domain) => domain.effect({ name: 'RunEffect', impl }))
    const { store, send, read } = open(library, Domain)
    store.subscribeDomain(Domain()).unsubscribe()
    store.igniteDomain(Domain())
    send('Set', 3)
    await settle()
    return [read(), running]
  })
  expect(result).toEqual({ remesh: [3, 1], ambit: [0, 0] })
})

it('tells a field that is undefined from one that is absent, in an argument', async () => {
  const result = await onBoth((library) => {
    const [store, Domain] = [library.Remesh.store(), counter(library)]
    return store.getDomain(Domain({ page: undefined })) === store.getDomain(Domain({}))
  })
  expect(result).toEqual({ remesh: true, ambit: false })
})

it('refuses a send to another store inside a command', async () => {
  const result = await onBoth((library) => {
    const other = open(library, counter(library))
    const impl = () => (other.store.send(other.SetCommand(3)), null)
    const TellCommand = library.Remesh.command({ name: 'TellCommand', impl })
    return [attempt(() => library.Remesh.store().send(TellCommand())), other.read()]
  })
  expect(result).toEqual({ remesh: [undefined, 3], ambit: ['throws', 0] })
})

it('keeps the throw of a query until an input changes', async () => {
  const result = await onBoth(({ Remesh }) => {
    let runs = 0
    const OnceQuery = Remesh.query({ name: 'OnceQuery', impl: () => (runs++ > 0 ? 1 : JSON.parse('{')) })
    const store = Remesh.store()
    return [1, 2].map(() => attempt(() => store.query(OnceQuery())))
  })
  expect(result).toEqual({ remesh: ['throws', 1], ambit: ['throws', 'throws'] })
})

it('gives for a deleted item that nobody watches the value that was last read', async () => {
  const result = await onBoth((library) => {
    const { send, read } = start(library, (domain) =>
      library.ListModule(domain, { name: 'TestListModule', key: ({ id }) => id }),
    )
    send('AddItem', { id: 'a', text: 'read' })
    read('Item', 'a')
    send('UpdateItem', { id: 'a', text: 'unread' })
    send('DeleteItem', 'a')
    return read('Item', 'a').text
  })
  expect(result).toEqual({ remesh: 'unread', ambit: 'read' })
})
