import { useDomain, useQuery, useSend } from '@ambit/react'
import type { ReactElement } from 'react'
import { CheckoutDomain } from '../domains/checkout'
import { Cart } from './Cart'
import { Catalog } from './Catalog'
import { DeliveryForm } from './DeliveryForm'
import { Orders } from './Orders'

export function Checkout(): ReactElement {
  const send = useSend()
  const { query, command } = useDomain(CheckoutDomain())
  const isLoading = useQuery(query.IsLoadingQuery())
  const storageError = useQuery(query.StorageErrorQuery())

  return (
    <div className="page checkout" aria-busy={isLoading}>
      <header className="controls">
        <h1>Checkout</h1>
        <p className="muted">
          Type as you would anywhere, and reload at any time. Nothing leaves this browser.
        </p>
        <button onClick={() => send(command.ClearCommand())}>Erase all</button>
      </header>
      {storageError && <p role="alert">{storageError.reason}</p>}
      {!isLoading && (
        <>
          <div className="column">
            <Catalog />
            <DeliveryForm />
          </div>
          <div className="column">
            <Cart />
            <Orders />
          </div>
        </>
      )}
    </div>
  )
}
