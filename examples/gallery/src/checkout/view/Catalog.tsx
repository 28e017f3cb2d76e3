import { useDomain, useSend } from '@ambit/react'
import type { ReactElement } from 'react'
import { CheckoutDomain } from '../domains/checkout'
import { CATALOG } from '../model/product'

export function Catalog(): ReactElement {
  const send = useSend()
  const { AddCommand } = useDomain(CheckoutDomain()).command

  return (
    <section className="card stack" aria-label="Coffee">
      <h2>Coffee</h2>
      <ul className="catalog">
        {CATALOG.map((product) => {
          const { name, price, weight } = product.value
          return (
            <li key={name.value}>
              <strong>{name.value}</strong>
              <span className="muted">
                {weight.format()} · {price.format()}
              </span>
              <button
                aria-label={`Add ${name.value}`}
                onClick={() => send(AddCommand({ product, count: 1 }))}
              >
                Add
              </button>
            </li>
          )
        })}
      </ul>
    </section>
  )
}
