import { createStore, defineDomain, type DomainContext, type StoreOptions } from '@ambit/core'
import { expect, onTestFinished } from 'vitest'

/** A store that collects what it reports. A report that the test does not take from `errors` fails it. */
export function testStore(options: StoreOptions = {}) {
  const errors = []
  const store = createStore({ onError: (error, info) => errors.push({ error, ...info }), ...options })
  onTestFinished(() => {
    store.discard()
    expect(errors).toEqual([])
  })
  return { store, errors }
}

/** Runs `build` as the `impl` of a domain, and hands the test whatever it returns, private handles included. */
export function setUp<T>(build: (domain: DomainContext) => T, options?: StoreOptions) {
  const { store, errors } = testStore(options)
  let handles: T
  const TestDomain = defineDomain({
    name: 'TestDomain',
    impl: (domain) => {
      handles = build(domain)
      return {}
    },
  })
  store.getDomain(TestDomain())
  return { ...handles, store, errors, TestDomain }
}

/** A state with a query for it and a command that sets it. */
export function cell(domain: DomainContext, name: string, initial, options = {}) {
  const State = domain.state({ name: `${name}State`, default: initial, ...options })
  return {
    State,
    Query: domain.query({ name: `${name}Query`, impl: ({ get }) => get(State()) }),
    Set: domain.command({ name: `Set${name}Command`, impl: (_, value) => State().new(value) }),
  }
}

export const boom = new Error('boom')

export function failing(domain: DomainContext) {
  return domain.command({
    name: 'FailCommand',
    impl: () => {
      throw boom
    },
  })
}

/** Subscribes, and returns the list that the notices go into. */
export function heard(store, source) {
  const values = []
  if (typeof source === 'function') store.subscribeEvent(source, (value) => values.push(value))
  else
    store.subscribeQuery(source, {
      next: (value) => values.push(value),
      error: (error) => values.push({ error }),
    })
  return values
}

export function commitsOf(store) {
  const commits = []
  store.onCommit((commit) => commits.push(commit))
  return commits
}

export function thrownBy(run) {
  try {
    run()
  } catch (error) {
    return error
  }
  throw new Error('Expected a throw')
}

/** Matches an `AmbitError` whose message has all these parts, in order. */
export function coded(code: string, ...parts: string[]) {
  const pattern = [...parts, `(${code})`]
    .map((part) => part.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'))
    .join('.*')
  return expect.objectContaining({
    name: 'AmbitError',
    code,
    message: expect.stringMatching(new RegExp(pattern)),
  })
}

export const nextTurn = () => new Promise((resolve) => setTimeout(resolve))

/** Collects garbage, and returns the size of the heap. */
export async function collect() {
  await nextTurn()
  globalThis.gc()
  await nextTurn()
  globalThis.gc()
  return process.memoryUsage().heapUsed
}

/** A stand-in for async work. Each call is listed with its arguments, and waits until the test ends it. */
export function manual() {
  const calls = []
  const start = (fields) => new Promise((resolve, reject) => calls.push({ ...fields, resolve, reject }))
  return { calls, start }
}

export class Money {
  constructor(readonly cents) {}

  [Symbol.for('ambit.content')]() {
    return this.cents
  }

  static fromContent(cents) {
    return new Money(cents)
  }
}
