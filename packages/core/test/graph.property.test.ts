import { createStore, defineDomain } from '@ambit/core'
import fc from 'fast-check'
import { expect, it } from 'vitest'

const STATES = 4
const QUERIES = 10
const value = fc.integer({ min: 0, max: 3 })
const queryId = fc.integer({ min: 0, max: QUERIES - 1 })

/** A query reads `test`, and by its parity `then` or `otherwise`. It may throw, or catch what its inputs throw. */
const recipe = fc.record({
  test: fc.nat(),
  then: fc.array(fc.nat(), { maxLength: 3 }),
  otherwise: fc.array(fc.nat(), { maxLength: 3 }),
  modulus: fc.integer({ min: 2, max: 5 }),
  throwsOn: fc.option(value, { freq: 2 }),
  catches: fc.boolean(),
})

const action = fc.oneof(
  { weight: 6, arbitrary: fc.record({ write: fc.integer({ min: 0, max: STATES - 1 }), value }) },
  { weight: 4, arbitrary: fc.record({ read: queryId }) },
  { weight: 1, arbitrary: fc.constant({ fail: true }) },
)

const operation = fc.oneof(
  { weight: 4, arbitrary: fc.record({ send: fc.array(action, { maxLength: 7 }) }) },
  { weight: 2, arbitrary: fc.record({ toggle: queryId }) },
  { weight: 1, arbitrary: fc.record({ read: queryId }) },
)

const FAILED = 'failed'
const failure = new Error('A query failed')
const refusal = new Error('A command failed')

function outcome(read) {
  try {
    return read()
  } catch (error) {
    if (error === failure || error.code === 'query-cycle') return FAILED
    throw error
  }
}

/** Nodes are numbered with the states first. With `cycles` a query may read any node, and otherwise earlier ones. */
function compute({ test, then, otherwise, modulus, throwsOn, catches }, id, read, cycles) {
  const input = (pick) => {
    const node = pick % (STATES + (cycles && pick % 3 === 0 ? QUERIES : id))
    // What a query makes of a caught cycle depends on where the cycle was entered.
    const result = catches && !cycles ? outcome(() => read(node)) : read(node)
    return result === FAILED ? 1 : result
  }
  const total = (input(test) % 2 ? then : otherwise).reduce((sum, pick) => sum + input(pick), id) % modulus
  if (total === throwsOn) throw failure
  return total
}

/** The model, which caches nothing. */
function expected(recipes, states, id, cycles) {
  const read = (node, path) => {
    if (node < STATES) return states[node]
    if (path.includes(node)) throw failure
    return compute(recipes[node - STATES], node - STATES, (next) => read(next, [...path, node]), cycles)
  }
  return outcome(() => read(STATES + id, []))
}

function build(recipes, cycles, guarded, hooked) {
  const runs = recipes.map(() => 0)
  const hookCalls = []
  const GraphDomain = defineDomain({
    name: 'GraphDomain',
    impl: (domain) => {
      const states = Array.from({ length: STATES }, () => domain.state({ name: 'State', default: 0 }))
      // Results are boxed twice, so that `compare` cannot hide a needless run.
      const queries = recipes.map((recipe, id) =>
        domain.query({
          name: `Query${id}`,
          compare: id % 2 ? undefined : (a, b) => a[0][0] === b[0][0],
          impl: ({ get }) => {
            runs[id]++
            const read = (node) => (node < STATES ? get(states[node]()) : get(queries[node - STATES]())[0][0])
            return [[compute(recipe, id, read, cycles)]]
          },
        }),
      )
      const Plain = domain.query({
        name: 'Plain',
        impl: ({ get }) => outcome(() => get(queries[hooked]())[0][0]),
      })
      Plain.changed((_, { previous, current }) => (hookCalls.push([previous, current]), null))
      domain.invariant({
        name: 'NotThree',
        check: ({ get }) => outcome(() => get(queries[guarded]())[0][0]) !== 3,
      })
      const Run = domain.command({ name: 'Run', impl: ({ get }, run) => run(get, states) })
      return { query: { ...queries }, command: { Run } }
    },
  })
  const store = createStore({ onError: (error) => hookCalls.push(error) })
  return { store, runs, hookCalls, ...store.getDomain(GraphDomain()) }
}

function check(cycles, recipes, guarded, hooked, operations) {
  const { store, runs, hookCalls, query, command } = build(recipes, cycles, guarded, hooked)
  const model = (states, id) => expected(recipes, states, id, cycles)
  const boxOf = (id) => outcome(() => store.query(query[id]()))
  const unbox = (box) => (box === FAILED ? box : box[0][0])
  const watchers = new Map()
  let states = Array(STATES).fill(0)

  for (const operation of operations) {
    if ('read' in operation) {
      expect(unbox(boxOf(operation.read))).toBe(model(states, operation.read))
    } else if ('toggle' in operation) {
      const id = operation.toggle
      watchers.get(id)?.subscription.unsubscribe()
      if (watchers.delete(id)) continue
      const notices = []
      const listener = { next: (box) => notices.push(unbox(box)), error: () => notices.push(FAILED) }
      watchers.set(id, { notices, subscription: store.subscribeQuery(query[id](), listener) })
    } else {
      const next = [...states]
      const boxes = new Map([...watchers.keys()].map((id) => [id, boxOf(id)]))
      const actions = operation.send.map((action) =>
        command.Run((get, handles) => {
          if ('fail' in action) throw refusal
          if ('write' in action) return handles[action.write]().new((next[action.write] = action.value))
          expect(unbox(outcome(() => get(query[action.read]())))).toBe(model(next, action.read))
          return null
        }),
      )
      runs.fill(0)
      let error
      try {
        store.send(actions)
      } catch (thrown) {
        error = thrown
      }

      const fails = operation.send.some((action) => 'fail' in action)
      const breaks = model(states, guarded) !== 3 && model(next, guarded) === 3
      expect(error?.code ?? error).toBe(fails ? refusal : breaks ? 'invariant-broken' : undefined)
      const hookChange = [model(states, hooked), model(next, hooked)]
      expect(hookCalls.splice(0)).toEqual(fails || hookChange[0] === hookChange[1] ? [] : [hookChange])
      const reads = operation.send.filter((action) => 'read' in action).length
      expect(Math.max(...runs)).toBeLessThanOrEqual(reads + 1)

      const after = error ? states : next
      const isUnchanged = after.every((value, index) => value === states[index])
      for (const [id, { notices }] of watchers) {
        const [was, is] = [model(states, id), model(after, id)]
        const told = notices.splice(0)
        expect(unbox(boxOf(id))).toBe(is)
        if (was !== is) expect(told).toEqual([is])
        else if (error || (!cycles && (isUnchanged || id % 2 === 0))) expect(told).toEqual([])
        else expect([[], [is]]).toContainEqual(told)
        if (told.length === 0) expect(boxOf(id)).toBe(boxes.get(id))
      }
      states = after
    }
  }
  recipes.forEach((_, id) => expect(unbox(boxOf(id))).toBe(model(states, id)))
}

it.each([false, true])(
  'agrees with a model that caches nothing, through throws and rollbacks (cycles: %s)',
  (cycles) => {
    const recipes = fc.array(recipe, { minLength: QUERIES, maxLength: QUERIES })
    const operations = fc.array(operation, { minLength: 10, maxLength: 40, size: 'max' })
    fc.assert(
      fc.property(recipes, queryId, queryId, operations, (...args) => check(cycles, ...args)),
      { seed: 1, numRuns: Number(process.env.PROPERTY_RUNS ?? 500) },
    )
  },
)
