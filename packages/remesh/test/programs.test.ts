import fc from 'fast-check'
import { map } from 'rxjs'
import { expect, it } from 'vitest'
import { attempt, ours, seeded, theirs } from './libraries'
import { modelLibrary } from './model'

const index = fc.nat(11)
const small = fc.nat(4)
const pick = (list, at) => list[at % list.length]

/** `faults` lets in what Remesh gets wrong: commands that throw, and queries that are read between two writes. */
function programs(faults) {
  const steps = [
    'write',
    'write',
    'add',
    'emit',
    'call',
    'nothing',
    ...(faults ? ['throw', 'copy', 'copy'] : []),
  ]
  const step = fc.record({ kind: fc.constantFrom(...steps), at: index, from: index })
  const many = (arbitrary, minLength, maxLength) => fc.array(arbitrary, { minLength, maxLength, size: 'max' })
  const tier = fc.record({
    queries: many(
      fc.record({ test: index, then: index, otherwise: index, modulus: fc.integer({ min: 2, max: 5 }) }),
      1,
      4,
    ),
    commands: many(many(step, 1, 4), 1, 3),
    hooks: many(
      fc.record({ stage: fc.constantFrom('before', 'after', 'emitted', 'changed'), at: index }),
      0,
      3,
    ),
    effects: many(fc.record({ on: index, at: index }), 0, 2),
  })
  const operation = fc.record({
    kind: fc.constantFrom('send', 'send', 'send', 'sendTwo', 'read', 'watch', 'watch', 'unwatch'),
    at: index,
    arg: small,
  })
  return fc.record({
    tiers: fc.tuple(tier, tier, tier),
    offset: fc.option(small),
    operations: many(operation, 5, 30),
  })
}

/** Three tiers, each of which may use those before it: handles of no domain, a domain, and a domain that uses it. */
function run(library, { tiers, offset, operations }) {
  const { Remesh } = library
  const heard = {}
  const note = (channel, value) => void (heard[channel] ??= []).push(value)
  const OffsetExtern = Remesh.extern({ default: 9 })
  const all = { queries: [], commands: [], events: [], hooked: [] }

  function build(maker, spec, number, extra) {
    const states = [0, 1].map((n) => maker.state({ name: `S${number}${n}State`, default: n + extra }))
    const events = [0, 1].map((n) => maker.event({ name: `E${number}${n}Event` }))
    const queries = spec.queries.map(({ test, then, otherwise, modulus }, n) => {
      const inputs = [...states, ...all.queries]
      const Query = maker.query({
        name: `Q${number}${n}Query`,
        impl: ({ get }, arg = 0) =>
          (get(pick(inputs, get(pick(inputs, test)()) % 2 ? then : otherwise)()) + arg) % modulus,
      })
      all.queries.push(Query)
      return Query
    })
    const commands = spec.commands.map((steps, n) => {
      const earlier = [...all.commands]
      const readable = [...all.queries]
      // Each step is a command of its own, so that it reads what the steps before it wrote.
      const StepCommand = maker.command({
        name: `Step${number}${n}Command`,
        impl({ get }, { kind, at, from, arg }) {
          const State = pick(states, at)
          if (kind === 'write') return State().new(arg)
          if (kind === 'add') return State().new(get(pick(states, from)()) + 1)
          if (kind === 'copy') return State().new(get(pick(readable, from)()))
          if (kind === 'emit') return pick(events, at)(get(State()))
          if (kind === 'call') return earlier.length > 0 && pick(earlier, at)(arg)
          if (kind === 'throw' && arg % 2) throw new Error('refused')
          return pick([null, undefined, false, [[false], undefined]], at)
        },
      })
      const Command = maker.command({
        name: `C${number}${n}Command`,
        impl: (_, arg) => steps.map((step) => StepCommand({ ...step, arg })),
      })
      all.commands.push(Command)
      return Command
    })

    const TallyState = maker.state({ name: `Tally${number}State`, default: 0 })
    const TallyQuery = maker.query({ name: `Tally${number}Query`, impl: ({ get }) => get(TallyState()) })
    const HookEvent = maker.event({ name: `Hook${number}Event` })
    spec.hooks.forEach(({ stage, at }, n) => {
      const target = pick({ before: commands, after: commands, emitted: events, changed: queries }[stage], at)
      if (stage === 'changed') {
        // A query of its own, as it must take no argument.
        const Hooked = maker.query({ name: `Hooked${number}${n}Query`, impl: ({ get }) => get(target()) })
        const ChangedEvent = maker.event({ name: `Changed${number}${n}Event` })
        Hooked.changed((_, change) => ChangedEvent(change))
        all.hooked.push(Hooked)
        all.events.push([`changed ${number} ${n}`, ChangedEvent])
      } else {
        target[stage](({ get }, arg) => [
          TallyState().new(get(TallyState()) + 1),
          HookEvent([stage, arg, get(states[0]())]),
        ])
      }
    })
    for (const [n, { on, at }] of (maker.effect ? spec.effects : []).entries()) {
      const EchoEvent = maker.event({ name: `Echo${number}${n}Event` })
      const EchoCommand = maker.command({
        name: `Echo${number}${n}Command`,
        impl: (_, value) => at % 3 > 0 && EchoEvent(value + at),
      })
      maker.effect({
        name: `Echo${n}Effect`,
        impl: ({ fromEvent }) => fromEvent(pick(events, on)).pipe(map((value) => EchoCommand(value))),
      })
      all.events.push([`effect ${number} ${n}`, EchoEvent])
    }
    all.hooked.push(TallyQuery)
    all.events.push(...[...events, HookEvent].map((Event) => ['events', Event]))
    return {}
  }

  build(Remesh, tiers[0], 0, 0)
  const Inner = Remesh.domain({
    name: 'InnerDomain',
    impl: (domain) => build(domain, tiers[1], 1, domain.getExtern(OffsetExtern)),
  })
  const Outer = Remesh.domain({
    name: 'OuterDomain',
    impl: (domain) => (domain.getDomain(Inner()), build(domain, tiers[2], 2, 0)),
  })
  const store = Remesh.store({ externs: offset === null ? [] : [OffsetExtern.impl(offset)] })
  store.getDomain(Outer())
  store.subscribeDomain(Outer())
  all.events.forEach(([channel, Event], n) =>
    store.subscribeEvent(Event, (value) => note(channel, [n, value])),
  )
  all.hooked.forEach((Query, n) => store.subscribeQuery(Query(), (value) => note(`hooked ${n}`, value)))
  store.igniteDomain(Outer())

  const watching = []
  operations.forEach(({ kind, at, arg }, n) => {
    const query = pick(all.queries, at)(arg || undefined)
    const [one, two] = [at, at + 1].map((place) => pick(all.commands, place)(arg))
    if (kind === 'send')
      note(
        'sends',
        attempt(() => store.send(one)),
      )
    if (kind === 'sendTwo')
      note(
        'sends',
        attempt(() => store.send([one, two])),
      )
    if (kind === 'read') note('reads', store.query(query))
    if (kind === 'watch') {
      // Remesh may tell a second subscription of a value that is no change. See differences.test.ts.
      let last = library === theirs ? store.query(query) : undefined
      watching.push(
        store.subscribeQuery(
          query,
          (value) => (library !== theirs || last !== (last = value)) && note(`watch ${n}`, value),
        ),
      )
    }
    if (kind === 'unwatch') pick(watching, at)?.unsubscribe()
  })
  for (const Query of all.queries) note('reads', store.query(Query()))
  return heard
}

it('runs programs of hooks, events, effects, externs and handles of no domain as Remesh does', () => {
  fc.assert(
    fc.property(programs(false), (program) => {
      const expected = run(modelLibrary(), program)
      expect(run(ours, program)).toEqual(expected)
      expect(run(theirs, program)).toEqual(expected)
    }),
    seeded(300),
  )
})

it('follows the model where Remesh does not: with commands that throw, and with reads between writes', () => {
  let departures = 0
  for (const program of fc.sample(programs(true), seeded(300))) {
    const expected = run(modelLibrary(), program)
    expect(run(ours, program)).toEqual(expected)
    if (attempt(() => expect(run(theirs, program)).toEqual(expected)) === 'throws') departures++
  }
  expect(departures).toBeGreaterThan(0)
})
