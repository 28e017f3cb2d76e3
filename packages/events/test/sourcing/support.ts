import { AmbitError } from '@ambit/core'
import type { EventStore } from '@ambit/events'
import { onTestFinished, vi } from 'vitest'

export const property = (runs: number) => ({ seed: 9, numRuns: Number(process.env.PROPERTY_RUNS ?? runs) })

export async function all<T>(items: AsyncIterable<T>) {
  const list: T[] = []
  for await (const item of items) list.push(item)
  return list
}

export const eventsOf = (store: EventStore, subject = '/') => all(store.read(subject, { recursive: true }))
export const typesOf = async (store: EventStore, subject = '/') =>
  (await eventsOf(store, subject)).map(({ type }) => type)

export const until = (check: () => unknown) => vi.waitFor(check, { timeout: 30_000, interval: 3 })
export const turn = () => new Promise((resolve) => setTimeout(resolve))

export function gate() {
  let open!: () => void
  const passed = new Promise<void>((resolve) => (open = resolve))
  return { open, passed }
}

export async function stopAfter<T extends { stop(): Promise<void> }>(starting: Promise<T>) {
  const running = await starting
  onTestFinished(() => running.stop())
  return running
}

export const outage = () => new AmbitError('unavailable', 'The store cannot be reached.')

/**
 * One process's line to a store. While it `isDown`, calls fail and live events wait, as they do over a network.
 * `before` and `after` run around each write, and may throw.
 */
export function line(store: EventStore) {
  const control = {
    isDown: false,
    eventsRead: 0,
    before: undefined as undefined | ((write) => unknown),
    after: undefined as undefined | ((write) => unknown),
  }
  const check = () => {
    if (control.isDown) throw outage()
  }
  const wired: Record<string, unknown> = { ...store }
  for (const name of ['getEvent', 'query', 'lastPosition', 'getRecord', 'deleteSubject'])
    wired[name] = async (...args) => (check(), store[name](...args))
  for (const name of ['read', 'records', 'subjects'])
    wired[name] = async function* (...args) {
      check()
      for await (const item of store[name](...args)) {
        if (name === 'read') control.eventsRead++
        yield item
      }
    }
  wired.observe = async function* (subject, options) {
    for await (const event of store.observe(subject, options)) {
      while (control.isDown && !options.signal?.aborted) await turn()
      if (options.signal?.aborted) return
      yield event
    }
  }
  const write = async (request) => {
    check()
    await control.before?.(request)
    const written = await store.write(request)
    await control.after?.(request)
    return written
  }
  wired.write = write
  wired.append = async (events, options) => (await write({ events, ...options })).events
  return Object.assign(control, { store: wired as unknown as EventStore })
}

/** A hook for `line` that runs for the first write with events, and no other. */
export function once(act: () => unknown) {
  let hasRun = false
  return (write) => {
    if (hasRun || !write.events?.length) return undefined
    hasRun = true
    return act()
  }
}

export const fail = (error: unknown) => () => {
  throw error
}
