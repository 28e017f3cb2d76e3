// @vitest-environment jsdom
import { useQuery } from '@ambit/vue'
import { expect, it } from 'vitest'
import { computed, h, isProxy, isReadonly, isRef, nextTick, onErrorCaptured, ref, watch } from 'vue'
import { setUp } from './setup'

/** Calls `use` in a component that renders nothing, and gives its result. */
function inComponent(show, use) {
  let result
  show(() => {
    result = use()
    return () => null
  })
  return result
}

it('renders again when the value changes, and only then', async () => {
  const { counter, set, show } = setUp()
  const rendered = []
  show(() => {
    const count = useQuery(counter().query.CountQuery())
    return () => rendered.push(count.value)
  })
  for (const [count, id] of [
    [1, 'a'],
    [1, 'a'],
    [5, 'b'],
    [2, 'a'],
  ]) {
    set(count, id)
    await nextTick()
  }
  expect(rendered).toEqual([0, 1, 2])
})

it("is a readonly ref to the store's very value", () => {
  const { store, counter, show } = setUp()
  const query = counter().query.TimesQuery({ factor: 2 })
  const times = inComponent(show, () => useQuery(query))
  expect([isRef(times), isReadonly(times), isProxy(times.value)]).toEqual([true, true, false])
  expect(times.value).toBe(store.query(query))
  expect(() => (times.value = {})).toThrow(TypeError)
})

it('follows a getter, and lets go of the query that it gave before', async () => {
  const { counter, set, show, log } = setUp()
  const argument = ref({ factor: 2 })
  const view = show(() => {
    const times = useQuery(() => counter().query.TimesQuery(argument.value))
    return () => times.value.product
  })
  argument.value.factor = 3
  await nextTick()
  log.length = 0
  set(5)
  await nextTick()
  expect(view.text()).toBe('15')
  expect(log).toEqual(['times 3'])
})

it('renders once for a change of the props that its getter reads', async () => {
  const { counter, set, show } = setUp()
  set(4, 'b')
  const id = ref('a')
  const rendered = []
  const Count = {
    props: ['id'],
    setup(props) {
      const count = useQuery(() => counter(props.id).query.CountQuery())
      return () => rendered.push(count.value)
    },
  }
  show(() => () => h(Count, { id: id.value }))
  id.value = 'b'
  await nextTick()
  expect(rendered).toEqual([0, 4])
})

it('follows a deep ref that holds a query', async () => {
  const { counter, set, show } = setUp()
  const query = ref(counter('a').query.TimesQuery({ factor: 1 }))
  const times = inComponent(show, () => useQuery(query))
  query.value = counter('b').query.TimesQuery({ factor: 2 })
  await nextTick()
  const product = computed(() => times.value.product)
  expect(product.value).toBe(0)
  set(4, 'b')
  expect(product.value).toBe(8)
  expect(isProxy(times.value)).toBe(false)
})

it('misses no change that comes right after a change of its argument', async () => {
  const { counter, set, show } = setUp()
  const id = ref('a')
  const count = inComponent(show, () => useQuery(() => counter(id.value).query.CountQuery()))
  const double = computed(() => count.value * 2)
  id.value = 'b'
  expect(double.value).toBe(0)
  set(3, 'b')
  await nextTick()
  expect(double.value).toBe(6)
})

it('calls no watcher when a new argument gives the same value', async () => {
  const { counter, set, show } = setUp()
  const id = ref('a')
  const seen = []
  inComponent(show, () =>
    watch(
      useQuery(() => counter(id.value).query.CountQuery()),
      (count) => seen.push(count),
    ),
  )
  id.value = 'b'
  await nextTick()
  set(1, 'b')
  await nextTick()
  expect(seen).toEqual([1])
})

it('shows a change made between setup and mount', async () => {
  const { counter, set, show } = setUp()
  const Child = {
    setup() {
      set(2)
      return () => null
    },
  }
  const view = show(() => {
    const count = useQuery(counter().query.CountQuery())
    const double = computed(() => count.value * 2)
    set(double.value + 1)
    return () => h('p', [double.value, h(Child)])
  })
  await nextTick()
  expect(view.text()).toBe('4')
})

it('stops watching on unmount', () => {
  const { counter, set, show, log } = setUp()
  const view = show(() => {
    const times = useQuery(counter().query.TimesQuery({ factor: 2 }))
    return () => times.value.product
  })
  view.unmount()
  set(1)
  expect(log).toEqual(['times 2'])
})

it.each(['before', 'after'])(
  'hands onErrorCaptured an error from %s the mount, and recovers',
  async (when) => {
    const { counter, set, show } = setUp()
    const errors = []
    const Times = {
      setup() {
        const times = useQuery(counter().query.TimesQuery({ factor: 2 }))
        return () => h('p', times.value.product)
      },
    }
    if (when === 'before') set(-1)
    const view = show(() => {
      onErrorCaptured((error) => {
        errors.push(error.message)
        return false
      })
      return () => h('div', h(Times))
    })
    set(-1)
    await nextTick()
    expect(errors).toEqual(['negative'])
    set(3)
    await nextTick()
    expect(view.text()).toBe('6')
    expect(errors).toHaveLength(1)
  },
)

it('throws for every reader while the query throws', () => {
  const { counter, set, show } = setUp()
  const times = inComponent(show, () => useQuery(counter().query.TimesQuery({ factor: 2 })))
  set(-1)
  expect(() => times.value).toThrow('negative')
  expect(() => times.value).toThrow('negative')
})
