import { type Action, collection, defineDomain } from '@ambit/core'
import type { DomainEvent, Result } from '@ambit/ddd'
import { persist } from '@ambit/persist'
import { billOf } from '../model/bill'
import {
  Order,
  ORDER_TYPES,
  type OrderData,
  type OrderEvents,
  type OrderId,
  orderMapper,
} from '../model/order'
import type { Product } from '../model/product'
import { FormDomain } from './form'

export const CheckoutDomain = defineDomain({
  name: 'CheckoutDomain',
  impl: (domain) => {
    const form = domain.getDomain(FormDomain())
    const CartState = domain.state<OrderData | null>({ name: 'CartState', default: null })
    const Orders = collection(domain, { name: 'Orders', key: (order: OrderData) => order.id })
    const RefusalState = domain.state({ name: 'RefusalState', default: '', transient: true })
    const OrderEvent = domain.event<DomainEvent<OrderEvents, OrderId>>({ name: 'OrderEvent' })
    const saved = persist(domain, {
      key: 'checkout',
      states: { cart: CartState, orders: Orders },
      types: ORDER_TYPES,
    })

    const CartQuery = domain.query({
      name: 'CartQuery',
      impl: ({ get }) => {
        // One tab may save the cart just as another places it.
        const cart = get(CartState())
        return cart && get(Orders.has(cart.id)) ? null : cart
      },
    })

    /**
     * An aggregate lives for one command. It is made from the stored data and changed, and its new data and its
     * events go into one transaction. If it refuses, it is dropped with whatever it had changed.
     */
    function change(
      data: OrderData | null,
      act: (order: Order) => Result<void, string>,
      keep: (data: OrderData) => Action,
    ): Action {
      const order = data ? orderMapper.fromData(data) : new Order()
      const done = act(order)
      if (!done.ok) return RefusalState().new(done.error)
      const events = order.pullEvents().map((event) => OrderEvent(event))
      return [keep(orderMapper.toData(order)), events, RefusalState().new('')]
    }

    const AddCommand = domain.command({
      name: 'AddCommand',
      impl: ({ get }, { product, count }: { product: Product; count: number }) =>
        change(
          get(CartQuery()),
          (cart) => cart.add(product, count),
          (cart) => CartState().new(cart),
        ),
    })
    const PlaceCommand = domain.command({
      name: 'PlaceCommand',
      impl: ({ get }) => {
        const values = get(form.query.ValuesQuery())
        if (!values.ok) return [form.command.ShowProblemsCommand(), RefusalState().new('')]
        return change(
          get(CartQuery()),
          (cart) => cart.place(values.value.delivery, values.value.tip),
          (order) => [
            Orders.insert(order, { index: 0 }),
            CartState().new(null),
            form.command.TypeCommand({ field: 'tip', text: '' }),
          ],
        )
      },
    })
    const AdvanceCommand = domain.command({
      name: 'AdvanceCommand',
      impl: ({ get }, { id, step }: { id: OrderId; step: 'ship' | 'cancel' }) => {
        const data = get(Orders.item(id))
        return data ? change(data, (order) => order[step](), Orders.put) : null
      },
    })
    const ClearCommand = domain.command({
      name: 'ClearCommand',
      impl: () => [saved.command.ClearCommand(), form.command.ClearCommand(), RefusalState().new('')],
    })

    const LinesQuery = domain.query({ name: 'LinesQuery', impl: ({ get }) => get(CartQuery())?.lines ?? [] })
    const BillQuery = domain.query({
      name: 'BillQuery',
      impl: ({ get }) => {
        const tip = get(form.query.TipQuery())
        return billOf(get(LinesQuery()), tip.ok ? tip.value : undefined)
      },
    })
    const RefusalQuery = domain.query({ name: 'RefusalQuery', impl: ({ get }) => get(RefusalState()) })
    const IsLoadingQuery = domain.query({
      name: 'IsLoadingQuery',
      impl: ({ get }) => [saved, form].some(({ query }) => get(query.StatusQuery()) === 'loading'),
    })
    const StorageErrorQuery = domain.query({
      name: 'StorageErrorQuery',
      impl: ({ get }) => get(saved.query.ErrorQuery()) ?? get(form.query.ErrorQuery()),
    })

    return {
      query: {
        LinesQuery,
        BillQuery,
        OrdersQuery: Orders.items,
        RefusalQuery,
        IsLoadingQuery,
        StorageErrorQuery,
      },
      command: { AddCommand, PlaceCommand, AdvanceCommand, ClearCommand },
      event: { OrderEvent },
    }
  },
})
