import { useDomain, useEvent, useQuery, useSend } from '@ambit/react'
import { type ReactElement, useState } from 'react'
import { CheckoutDomain } from '../domains/checkout'
import type { OrderData } from '../model/order'

export function Orders(): ReactElement {
  const { query, event } = useDomain(CheckoutDomain())
  const orders = useQuery(query.OrdersQuery())
  const [news, setNews] = useState('')
  useEvent(event.OrderEvent, ({ type, payload }) =>
    setNews(type === 'order.placed' ? `Thank you for your order of ${payload.total.format()}.` : ''),
  )

  return (
    <section className="card stack" aria-label="Orders">
      <h2>Orders</h2>
      <p role="status" className="muted">
        {orders.length === 0 ? 'None yet.' : news}
      </p>
      <ul>
        {orders.map((order) => (
          <OrderRow key={order.id} order={order} />
        ))}
      </ul>
    </section>
  )
}

function OrderRow({ order: { id, status, lines, terms } }: { order: OrderData }): ReactElement | null {
  const send = useSend()
  const { AdvanceCommand } = useDomain(CheckoutDomain()).command
  if (terms === undefined) return null
  const { name, street, postalCode, city, email, phone } = terms.delivery.value

  return (
    <li className="order">
      <div className="controls">
        <code>{id.replace(/.{4}(?=.)/g, '$&-')}</code>
        <mark>{status.value}</mark>
        <strong>{terms.total.format()}</strong>
      </div>
      <p>{lines.map((line) => `${line.quantity} × ${line.name}`).join(', ')}</p>
      <address className="muted">
        {[name, street, postalCode, city].join(', ')}
        <br />
        {email.value} {phone?.format()}
      </address>
      <div className="controls">
        {status.canBecome('shipped') && (
          <button onClick={() => send(AdvanceCommand({ id, step: 'ship' }))}>Ship</button>
        )}
        {status.canBecome('canceled') && (
          <button onClick={() => send(AdvanceCommand({ id, step: 'cancel' }))}>Cancel</button>
        )}
      </div>
    </li>
  )
}
