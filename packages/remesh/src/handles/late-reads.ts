import { AmbitError, type Readable, type ReadContext, type State } from '@ambit/core'
import type { Instance } from '../layer'

type Get = ReadContext['get']

/** The runs of a domain share this many states, since a state stays for as long as its domain. */
const BELL_COUNT = 64

let rings = 0

const bellsOf = /* @__PURE__ */ new WeakMap<Instance, { turn: number; states: State<number>[] }>()

function nextBell(instance: Instance): State<number> {
  const bells = bellsOf.get(instance) ?? { turn: 0, states: [] }
  bellsOf.set(instance, bells)
  const index = bells.turn++ % BELL_COUNT
  const name = `LateReadState${index}`
  return (bells.states[index] ??= instance.domain.state({
    name,
    default: 0,
    inspectable: false,
    transient: true,
  }))
}

type Outcome = readonly [result: unknown, threw: boolean]

function outcomeOf(get: Get, source: Readable): Outcome {
  try {
    return [get(source), false]
  } catch (error) {
    return [error, true]
  }
}

/**
 * Follows what a query reads after it has returned a promise. Call it while the query still runs.
 *
 * The query is made to depend on another, which says whether any of those reads is out of date. Each new read rings a
 * bell, which makes that one run again and so depend on it. It says no as before, and the query itself is left alone.
 */
export function followLateReads(instance: Instance, get: Get): Get {
  const { domain, layer } = instance
  const Bell = nextBell(instance)
  const seen = new Map<Readable, unknown>()
  const OutdatedQuery = domain.query({
    name: 'LateReadQuery',
    inspectable: false,
    impl({ get }) {
      get(Bell())
      return [...seen].some(([source, result]) => !Object.is(outcomeOf(get, source)[0], result))
    },
  })
  get(OutdatedQuery())

  function ring(): void {
    try {
      domain.send(Bell().new(++rings))
    } catch (error) {
      if (error instanceof AmbitError && error.code === 'send-not-allowed') queueMicrotask(ring)
      else domain.report(error, 'LateReadQuery')
    }
  }

  return <T>(source: Readable<T>) => {
    const [result, threw] = outcomeOf(layer.store.query as Get, source)
    if (!seen.has(source)) {
      seen.set(source, result)
      ring()
    }
    if (threw) throw result
    return result as T
  }
}
