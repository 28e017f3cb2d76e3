import * as ourCore from '@ambit/remesh'
import * as ourAsync from '@ambit/remesh/modules/async'
import * as ourHistory from '@ambit/remesh/modules/history'
import * as ourList from '@ambit/remesh/modules/list'
import * as ourTree from '@ambit/remesh/modules/tree'
import fc from 'fast-check'
import { createRequire } from 'node:module'
import { expect } from 'vitest'

export const require = createRequire(import.meta.url)

export const ours = { ...ourCore, ...ourAsync, ...ourHistory, ...ourList, ...ourTree }
export const theirs = Object.assign(
  {},
  require('remesh'),
  ...['async', 'history', 'list', 'tree'].map((name) => require(`remesh/modules/${name}`)),
)

export const seeded = (runs = 200) => ({ seed: 7, numRuns: Number(process.env.PROPERTY_RUNS ?? runs) })

/** Lets every promise that can settle do so. */
export const settle = () => new Promise((resolve) => setImmediate(resolve))

/** Runs generated programs on both libraries, and expects the same result. */
export function agree(programs, run, runs?) {
  return fc.assert(
    fc.asyncProperty(programs, async (program) => {
      expect(await run(ours, program)).toEqual(await run(theirs, program))
    }),
    seeded(runs),
  )
}

/** Runs one program on both libraries. */
export async function onBoth(run) {
  return { remesh: await run(theirs), ambit: await run(ours) }
}

export function attempt(run) {
  try {
    return run()
  } catch {
    return 'throws'
  }
}

/** A domain with one state, whose `SetCommand` also emits `SetEvent`. `more` may add to it. */
export function counter({ Remesh }, more = (_domain, _parts, _arg) => ({}), name = 'CountDomain') {
  return Remesh.domain({
    name,
    impl(domain, arg) {
      const State = domain.state({ name: 'CountState', default: 0 })
      const CountQuery = domain.query({ name: 'CountQuery', impl: ({ get }) => get(State()) })
      const SetEvent = domain.event({ name: 'SetEvent' })
      const SetCommand = domain.command({
        name: 'SetCommand',
        impl: (_, value) => [State().new(value), SetEvent(value)],
      })
      const { query, command, event } = more(domain, { State, CountQuery, SetEvent, SetCommand }, arg) ?? {}
      return {
        query: { CountQuery, ...query },
        command: { SetCommand, ...command },
        event: { SetEvent, ...event },
      }
    },
  })
}

/** A store with one domain, whose queries, commands and events are at hand by name. */
export function open({ Remesh }, Domain, options?) {
  const store = Remesh.store(options)
  const api = store.getDomain(Domain())
  return {
    store,
    ...api.query,
    ...api.command,
    ...api.event,
    api,
    read: (name = 'Count', arg?) => attempt(() => store.query(api.query[`${name}Query`](arg))),
    send: (name, arg?) => attempt(() => store.send(api.command[`${name}Command`](arg))),
  }
}

export const steps = (commands, maxLength = 20) =>
  fc.array(fc.oneof(...Object.entries(commands).map(([name, arg]) => fc.tuple(fc.constant(name), arg))), {
    maxLength,
    size: 'max',
  })
export const none = fc.constant(undefined)

/** Opens an ignited domain, and lists the events that it emits. */
export function start(library, impl) {
  const Domain = library.Remesh.domain({ name: 'TestDomain', impl })
  const opened = open(library, Domain)
  const log = []
  opened.store.subscribeDomain(Domain())
  for (const [name, Event] of Object.entries(opened.api.event ?? {}))
    opened.store.subscribeEvent(Event, (value) => log.push([name, value]))
  opened.store.igniteDomain(Domain())
  return { ...opened, log }
}
