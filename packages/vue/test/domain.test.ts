// @vitest-environment jsdom
import { useDomain, useEvent, useQuery } from '@ambit/vue'
import { flushPromises } from '@vue/test-utils'
import { describe, expect, it } from 'vitest'
import { h, isProxy, KeepAlive, nextTick, onMounted, ref, Suspense, withAsyncContext } from 'vue'
import { setUp } from './setup'

/** A component that uses the counter and shows its count. */
const countOf = (Counter) => ({
  setup() {
    const count = useQuery(useDomain(Counter('a')).query.CountQuery())
    return () => h('p', count.value)
  },
})

it('gives the domain itself for a plain argument, and starts its effects only on mount', () => {
  const { Counter, counter, show, log } = setUp()
  let domain
  show(() => {
    domain = useDomain(Counter('a'))
    return () => log.push('rendered')
  })
  expect(domain).toBe(counter())
  expect(log).toEqual(['rendered', 'a started'])
})

it.each([
  ['a ref', (source) => source],
  ['a getter', (source) => () => source.value],
])('gives a ref for %s, and holds and ignites each domain in its turn', async (_, wrap) => {
  const { Counter, counter, set, show, log } = setUp({ keepFor: 0 })
  const source = ref(Counter('a'))
  let domain
  show(() => {
    domain = useDomain(wrap(source))
    return () => null
  })
  const first = domain.value
  await flushPromises()
  expect(counter('a')).toBe(first)

  source.value = Counter('b')
  await flushPromises()
  set(1, 'b')
  expect(domain.value).toBe(counter('b'))
  expect(isProxy(domain.value)).toBe(false)
  expect(log).toEqual(['a started', 'b started', 'b heard 1'])
  expect(counter('a')).not.toBe(first)
})

it('starts effects at once in a component that is already mounted', () => {
  const { Counter, show, log } = setUp()
  show(() => {
    onMounted(() => useDomain(Counter('a')))
    return () => null
  })
  expect(log).toEqual(['a started'])
})

it.each([true, false])(
  "lets a parent's effects and useEvent hear a child's onMounted (first render: %s)",
  async (atOnce) => {
    const { Counter, set, show, log } = setUp()
    const Child = {
      setup() {
        onMounted(() => set(1))
        return () => null
      },
    }
    const Parent = {
      setup() {
        useEvent(useDomain(Counter('a')).event.SetEvent, (count) => log.push(`view heard ${count}`))
        return () => h(Child)
      },
    }
    const shown = ref(atOnce)
    show(() => () => shown.value && h(Parent))
    shown.value = true
    await nextTick()
    expect(log.toSorted()).toEqual(['a heard 1', 'a started', 'view heard 1'])
  },
)

it('keeps a value when its only reader unmounts and mounts again', async () => {
  const { Counter, set, show } = setUp()
  const first = show(countOf(Counter).setup)
  set(3)
  first.unmount()
  await flushPromises()
  expect(show(countOf(Counter).setup).text()).toBe('3')
})

it('keeps effects going when the first user unmounts, until the last one does', async () => {
  const { Counter, set, show, log } = setUp({ keepFor: 0 })
  const views = [show(countOf(Counter).setup), show(countOf(Counter).setup)]
  for (const [index, view] of views.entries()) {
    view.unmount()
    await flushPromises()
    set(index + 1)
  }
  expect(log).toEqual(['a started', 'a heard 1'])
})

it('holds a domain for a component that KeepAlive has put away, and shows the new value on its return', async () => {
  const { Counter, set, show, log } = setUp({ keepFor: 0 })
  const Count = countOf(Counter)
  const shown = ref(true)
  const view = show(
    () => () =>
      h(
        'div',
        h(KeepAlive, () => (shown.value ? h(Count) : null)),
      ),
  )
  shown.value = false
  await flushPromises()
  set(5)
  expect(view.text()).toBe('')
  shown.value = true
  await nextTick()
  expect(view.text()).toBe('5')
  expect(log).toEqual(['a started', 'a heard 5'])
})

describe('under Suspense', () => {
  function suspend() {
    const world = setUp({ keepFor: 0 })
    let resume
    const loading = new Promise((resolve) => (resume = resolve))
    const Child = {
      setup() {
        onMounted(() => world.log.push('child mounted'))
        return () => null
      },
    }
    const Slow = {
      async setup() {
        const { query } = useDomain(world.Counter('a'))
        // What `<script setup>` makes of a top-level `await`.
        const [waiting, restore] = withAsyncContext(() => loading)
        await waiting
        restore()
        const count = useQuery(query.CountQuery())
        return () => h('p', [count.value, h(Child)])
      },
    }
    const Quick = countOf(world.Counter)
    const slots = { default: () => h('div', [h(Quick), h(Slow)]), fallback: () => h('p', 'loading') }
    return { ...world, resume, view: world.show(() => () => h('main', h(Suspense, null, slots))) }
  }

  it('holds the domain while setup waits, and starts its effects when the tree is shown', async () => {
    const { view, set, resume, log } = suspend()
    set(2)
    await flushPromises()
    expect([view.text(), log]).toEqual(['loading', []])
    resume()
    await flushPromises()
    expect([view.text(), log]).toEqual(['22', ['a started', 'child mounted']])
    set(3)
    await nextTick()
    expect(view.text()).toBe('33')
  })

  it('starts no effect and leaves no hold for a tree that is never shown', async () => {
    const { store, Counter, view, counter, resume, log } = suspend()
    const held = counter()
    const ownHold = store.subscribeDomain(Counter('a'))
    view.unmount()
    resume()
    await flushPromises()
    ownHold.unsubscribe()
    await flushPromises()
    expect(counter()).not.toBe(held)
    expect(log).toEqual([])
  })
})
