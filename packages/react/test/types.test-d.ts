import { createStore, type DomainRef, type Query, type SubscribeOnlyEvent } from '@ambit/core'
import { StoreProvider, useDomain, useEvent, useQuery } from '@ambit/react'
import { expectTypeOf, it } from 'vitest'

declare const domain: DomainRef<{ Label: Query<[id: number], string>; Done: SubscribeOnlyEvent<Date> }>

it('infers what the hooks give', () => {
  expectTypeOf(function useLabel() {
    const { Label, Done } = useDomain(domain)
    useEvent(Done, (date) => expectTypeOf(date).toEqualTypeOf<Date>())
    return useQuery(Label(1))
  }).returns.toEqualTypeOf<string>()
})

it('takes a store or options, and not both', () => {
  // @ts-expect-error: the options would be ignored
  StoreProvider({ store: createStore(), options: {} })
})
