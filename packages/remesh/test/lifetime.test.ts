import fc from 'fast-check'
import { isDeepStrictEqual } from 'node:util'
import { Observable } from 'rxjs'
import { afterEach, expect, it, vi } from 'vitest'
import { agree, counter, onBoth, open, ours, seeded, settle, theirs } from './libraries'

afterEach(() => vi.useRealTimers())

const KINDS = [
  'holdDomain',
  'holdQuery',
  'holdEvent',
  'release',
  'release',
  'release',
  'set',
  'set',
  'ignite',
]
const programs = (kinds) =>
  fc.array(fc.record({ kind: fc.constantFrom(...kinds), at: fc.nat(3), arg: fc.nat(5) }), {
    maxLength: 25,
    size: 'max',
  })

/** What each of the four domains uses. */
const USES = [[], [0], [0], []]

/** Gives, after each step, the domains whose effects run and the value of the domain that the step names. */
async function run(library, steps) {
  const running = new Set()
  const Domain = counter(library, (domain, _, at) => {
    USES[at].forEach((used) => domain.getDomain(domains[used]))
    const effect = new Observable(() => (running.add(at), () => running.delete(at)))
    domain.effect({ name: 'RunEffect', impl: () => effect })
  })
  const domains = USES.map((_, at) => Domain(at))
  const store = library.Remesh.store()
  const held = []
  const log = []
  for (const { kind, at, arg } of steps) {
    const { query, command, event } = store.getDomain(domains[at])
    if (kind === 'holdDomain') held.push(store.subscribeDomain(domains[at]))
    if (kind === 'holdQuery') held.push(store.subscribeQuery(query.CountQuery(), () => {}))
    if (kind === 'holdEvent') held.push(store.subscribeEvent(event.SetEvent, () => {}))
    if (kind === 'release') held.splice(arg % held.length, 1)[0]?.unsubscribe()
    if (kind === 'set') store.send(command.SetCommand(arg + 1))
    if (kind === 'ignite') store.igniteDomain(domains[at])
    if (kind === 'discard') store.discard()
    if (kind === 'discard') held.length = 0
    await settle()
    log.push([[...running].sort(), store.query(store.getDomain(domains[at]).query.CountQuery())])
  }
  return log
}

function model(steps) {
  const live = new Map()
  const held = []
  const make = (at) => [...USES[at], at].map((one) => live.get(one) ?? live.set(one, { value: 0 }).get(one))
  function review(at) {
    if (held.includes(at) || [...live.keys()].some((user) => USES[user].includes(at))) return
    live.delete(at)
    USES[at].forEach(review)
  }
  return steps.map(({ kind, at, arg }) => {
    const instances = make(at)
    if (kind.startsWith('hold')) held.push(at)
    if (kind === 'release') held.splice(arg % held.length, 1).forEach(review)
    if (kind === 'set') instances.at(-1).value = arg + 1
    if (kind === 'ignite') instances.forEach((instance) => (instance.runs = true))
    if (kind === 'discard') live.clear()
    if (kind === 'discard') held.length = 0
    return [[...live.keys()].filter((one) => live.get(one).runs).sort(), make(at).at(-1).value]
  })
}

it('ignites and frees domains as Remesh does', () => agree(programs(KINDS), run, 100))

it('follows the model after discard(), where Remesh never frees a domain that was held', async () => {
  let departures = 0
  for (const steps of fc.sample(programs([...KINDS, 'discard']), seeded(100))) {
    const expected = model(steps)
    expect(await run(ours, steps)).toEqual(expected)
    if (!isDeepStrictEqual(await run(theirs, steps), expected)) departures++
  }
  expect(departures).toBeGreaterThan(0)
})

it('never frees a domain that was never subscribed to', async () => {
  vi.useFakeTimers()
  const { send, read } = open(ours, counter(ours))
  send('Set', 1)
  await vi.advanceTimersByTimeAsync(3_600_000)
  expect(read()).toBe(1)
})

it('can be used after discard(), old handles included, and completes its observers', async () => {
  const { remesh, ambit } = await onBoth((library) => {
    const { store, send, read, CountQuery } = open(library, counter(library))
    const log = []
    const subscription = store.subscribeQuery(CountQuery(), {
      next: (value) => log.push(value),
      complete: () => log.push('complete'),
    })
    subscription.add(() => log.push('closed'))
    send('Set', 1)
    store.discard()
    const fresh = read()
    send('Set', 2)
    return [log.sort(), subscription.closed, fresh, read()]
  })
  expect(ambit).toEqual([[1, 'closed', 'complete'], true, 0, 2])
  expect(remesh).toEqual(ambit)
})

it('starts and stops a domain that a command takes and forgets', async () => {
  const { remesh, ambit } = await onBoth(async (library) => {
    const log = []
    const effect = new Observable(() => (log.push('start'), () => log.push('stop')))
    const Child = counter(
      library,
      (domain) => domain.effect({ name: 'RunEffect', impl: () => effect }),
      'ChildDomain',
    )
    const Parent = counter(library, (domain) => ({
      command: {
        TakeCommand: domain.command({
          name: 'TakeCommand',
          impl: () => domain.getDomain(Child()).command.SetCommand(3),
        }),
        ForgetCommand: domain.command({ name: 'ForgetCommand', impl: () => domain.forgetDomain(Child()) }),
      },
    }))
    const { store, send } = open(library, Parent)
    store.igniteDomain(Parent())
    for (const name of ['Take', 'Forget']) {
      send(name)
      await settle()
      log.push(store.query(store.getDomain(Child()).query.CountQuery()))
    }
    return log
  })
  expect(ambit).toEqual(['start', 3, 'stop', 0])
  expect(remesh).toEqual(ambit)
})

it('lets go of the domains that it has freed, where Remesh keeps them', async () => {
  const { remesh, ambit } = await onBoth(async (library) => {
    const references = []
    const SharedCommand = library.Remesh.command({ name: 'SharedCommand', impl: () => null })
    const Domain = counter(library, () => {
      const ballast = {}
      references.push(new WeakRef(ballast))
      SharedCommand.after(() => !ballast && null)
    })
    const store = library.Remesh.store()
    const domains = Array.from({ length: 50 }, (_, id) => Domain(id))
    for (const domain of domains) store.subscribeDomain(domain).unsubscribe()
    await settle()
    globalThis.gc()
    store.send(SharedCommand())
    return references.filter((reference) => reference.deref()).length
  })
  expect([remesh, ambit]).toEqual([50, 0])
})
