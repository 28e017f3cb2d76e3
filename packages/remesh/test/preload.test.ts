import fc from 'fast-check'
import { expect, it } from 'vitest'
import { agree, counter, onBoth, open, ours, settle } from './libraries'

const preloads = (domain, { State }, key, query = async () => 5) =>
  domain.preload({ key, query, command: (_, value) => State().new(value) })

it('preloads on a server and starts from that in a browser as Remesh does', () => {
  const spec = fc.record({
    uses: fc.uniqueArray(fc.nat(3), { maxLength: 2 }),
    loads: fc.array(fc.nat(9), { maxLength: 2 }),
  })
  const programs = fc.tuple(
    fc.array(spec, { minLength: 4, maxLength: 4 }),
    fc.array(fc.nat(3), { minLength: 1, maxLength: 3 }),
  )
  return agree(
    programs,
    async (library, [specs, roots]) => {
      const runs = []
      const domains = []
      specs.forEach(({ uses, loads }, n) => {
        const Domain = counter(
          library,
          (domain, { State }) => {
            const used = uses.filter((other) => other < n).map((other) => domain.getDomain(domains[other]()))
            loads.forEach((amount, m) =>
              domain.preload({
                key: `${n}.${m}`,
                async query({ get }) {
                  runs.push(`${n}.${m}`)
                  await null
                  return used.reduce((sum, { query }) => sum + get(query.CountQuery()), amount)
                },
                command: ({ get }, value) => State().new(get(State()) + value),
              }),
            )
          },
          `D${n}Domain`,
        )
        domains.push(() => Domain(n % 2 ? n : undefined))
      })
      const counts = (store) =>
        domains.map((domain) => store.query(store.getDomain(domain()).query.CountQuery()))

      const server = library.Remesh.store()
      await Promise.all(roots.map((root) => server.preload(domains[root]())))
      const preloadedState = server.getPreloadedState()
      const browser = library.Remesh.store({ preloadedState: { ...preloadedState } })
      const results = [
        runs.sort(),
        preloadedState,
        domains.map((domain) => server.getDomainPreloadedState(domain())),
        counts(server),
        counts(browser),
      ]
      browser.discard()
      return [results, counts(browser)]
    },
    100,
  )
})

it('reports a key that two domains share, where Remesh drops one value in silence', async () => {
  const errors = []
  const onError = (error) => errors.push([error.code, error.message])
  const { remesh, ambit } = await onBoth(async (library) => {
    const Domain = counter(library, (domain, parts, id) => preloads(domain, parts, 'user', async () => id))
    const server = library.Remesh.store({ onError })
    await server.preload(Domain(1))
    await server.preload(Domain(2))
    const preloadedState = server.getPreloadedState()
    const browser = library.Remesh.store({ preloadedState: { ...preloadedState }, onError })
    return [
      preloadedState,
      [1, 2].map((id) => browser.query(browser.getDomain(Domain(id)).query.CountQuery())),
    ]
  })
  expect(ambit).toEqual(remesh)
  const report = [
    'key-in-use',
    expect.stringContaining('CountDomain(1) and CountDomain(2) both preload under the key "user"'),
  ]
  expect(errors).toEqual([report, report])
})

it('tries a preload that failed again, where Remesh keeps the failure', async () => {
  const result = await onBoth(async (library) => {
    let tries = 0
    const Domain = counter(library, (domain, parts) =>
      preloads(domain, parts, 'count', async () => (tries++ ? 5 : Promise.reject(new Error('down')))),
    )
    const { store, read } = open(library, Domain)
    const preload = () =>
      store.preload(Domain()).then(
        () => read(),
        ({ message }) => message,
      )
    return [await preload(), await preload()]
  })
  expect(result).toEqual({ remesh: ['down', 'down'], ambit: ['down', 5] })
})

function lazyParent() {
  const Child = counter(ours, (domain, parts) => preloads(domain, parts, 'child'), 'ChildDomain')
  const Parent = counter(ours, (domain) => {
    const child = () => domain.getDomain(Child())
    const FailCommand = domain.command({ name: 'FailCommand', impl: () => JSON.parse('{') })
    return {
      query: {
        ChildQuery: domain.query({ name: 'ChildQuery', impl: ({ get }) => get(child().query.CountQuery()) }),
      },
      command: {
        WriteCommand: domain.command({
          name: 'WriteCommand',
          impl: (_, fails) => [child().command.SetCommand(9), fails && FailCommand()],
        }),
      },
    }
  })
  return open(ours, Parent, { preloadedState: { child: 5 } })
}

it('gives preloaded state to a domain that a query makes', () => {
  expect(lazyParent().read('Child')).toBe(5)
})

it('puts preloaded state under the writes of the command that makes the domain', async () => {
  const { send, read } = lazyParent()
  send('Write')
  await settle()
  expect(read('Child')).toBe(9)
})

it('keeps preloaded state for a domain that a rollback took back', () => {
  const { send, read } = lazyParent()
  expect([send('Write', true), read('Child')]).toEqual(['throws', 5])
})

it('preloads domains that use each other, and leaves the given state as it is', async () => {
  const Domain = counter(ours, (domain, parts, id) => {
    preloads(domain, parts, id)
    return {
      command: {
        UseCommand: domain.command({
          name: 'UseCommand',
          impl: (_, other) => void domain.getDomain(Domain(other)),
        }),
      },
    }
  })
  const store = ours.Remesh.store({ preloadedState: Object.freeze({ a: 1 }) })
  store.send([
    store.getDomain(Domain('a')).command.UseCommand('__proto__'),
    store.getDomain(Domain('__proto__')).command.UseCommand('a'),
  ])
  await Promise.all([store.preload(Domain('a')), store.preload(Domain('__proto__'))])
  expect(Object.entries(store.getPreloadedState())).toEqual([
    ['a', 5],
    ['__proto__', 5],
  ])
})
