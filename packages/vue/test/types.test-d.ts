import { createStore, type DomainRef, type Query, type SubscribeOnlyEvent } from '@ambit/core'
import { createAmbit, useDomain, useEvent, useQuery } from '@ambit/vue'
import { expectTypeOf, it } from 'vitest'
import { computed, type ComputedRef, createApp, ref } from 'vue'

interface Api {
  Label: Query<[id: number], string>
  Done: SubscribeOnlyEvent<Date>
}
declare const domain: DomainRef<Api>
declare const api: Api

it('gives the domain for a plain argument, and a ref for a ref or a getter', () => {
  expectTypeOf(useDomain(domain)).toEqualTypeOf<Api>()
  expectTypeOf(useDomain(ref(domain))).toEqualTypeOf<ComputedRef<Api>>()
  expectTypeOf(useDomain(computed(() => domain))).toEqualTypeOf<ComputedRef<Api>>()
  expectTypeOf(useDomain(() => domain)).toEqualTypeOf<ComputedRef<Api>>()
})

it("infers a query's value, which cannot be assigned", () => {
  expectTypeOf(useQuery(api.Label(1)).value).toEqualTypeOf<string>()
  expectTypeOf(useQuery(ref(api.Label(1))).value).toEqualTypeOf<string>()
  expectTypeOf(useQuery(() => api.Label(1)).value).toEqualTypeOf<string>()
  // @ts-expect-error: the ref is readonly
  useQuery(api.Label(1)).value = 'other'
  // @ts-expect-error: the query needs its argument
  useQuery(api.Label)
})

it("infers an event's value", () => {
  useEvent(api.Done, (date) => expectTypeOf(date).toEqualTypeOf<Date>())
  useEvent(ref(api.Done), (date) => expectTypeOf(date).toEqualTypeOf<Date>())
  useEvent(
    () => api.Done,
    (date) => expectTypeOf(date).toEqualTypeOf<Date>(),
  )
})

it('makes a plugin from a store', () => {
  createApp({}).use(createAmbit(createStore()))
  // @ts-expect-error: the plugin needs a store
  createAmbit()
})
