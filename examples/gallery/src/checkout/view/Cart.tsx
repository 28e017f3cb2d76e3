import { useDomain, useQuery, useSend } from '@ambit/react'
import type { ReactElement } from 'react'
import { CheckoutDomain } from '../domains/checkout'
import { FREE_FROM, HEAVY_ABOVE } from '../model/bill'
import type { Line } from '../model/line'
import { FORM_ID } from './DeliveryForm'

export function Cart(): ReactElement {
  const { query } = useDomain(CheckoutDomain())
  const lines = useQuery(query.LinesQuery())
  const { weight, shipping, tip, total } = useQuery(query.BillQuery())
  const refusal = useQuery(query.RefusalQuery())

  return (
    <section className="card stack" aria-label="Cart">
      <h2>Cart</h2>
      {lines.length === 0 && <p className="muted">Nothing yet.</p>}
      <ul>
        {lines.map((line) => (
          <CartLine key={line.value.product.toString()} line={line} />
        ))}
      </ul>
      <dl>
        <dt>Shipping, {weight.format()}</dt>
        <dd>{shipping.format()}</dd>
        <dt>Tip</dt>
        <dd>{tip.format()}</dd>
        <dt className="total">Total</dt>
        <dd className="total">
          <output aria-label="Total">{total.format()}</output>
        </dd>
      </dl>
      <small className="muted">
        Shipping is free from {FREE_FROM.format()}, for up to {HEAVY_ABOVE.format()}.
      </small>
      <button className="primary" form={FORM_ID}>
        Place the order
      </button>
      {refusal && <p role="alert">{refusal}</p>}
    </section>
  )
}

function CartLine({ line }: { line: Line }): ReactElement {
  const send = useSend()
  const { AddCommand } = useDomain(CheckoutDomain()).command
  const add = (count: number): void => send(AddCommand({ product: line.value.product, count }))

  return (
    <li className="line">
      <span>{line.name}</span>
      <button aria-label={`One less ${line.name}`} onClick={() => add(-1)}>
        −
      </button>
      <span>{line.quantity}</span>
      <button aria-label={`One more ${line.name}`} onClick={() => add(1)}>
        +
      </button>
      <span>{line.price.format()}</span>
    </li>
  )
}
