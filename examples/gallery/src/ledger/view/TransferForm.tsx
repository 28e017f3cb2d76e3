import { useDomain, useQuery, useStore } from '@ambit/react'
import { type ReactElement, useState } from 'react'
import { DeskDomain, JournalDomain } from '../domains'
import { centsOf } from '../model/money'
import { useAttempt } from './attempt'

export function TransferForm(): ReactElement {
  const { run } = useStore()
  const { TransferCommand } = useDomain(DeskDomain()).command
  const { query } = useDomain(JournalDomain())
  const accounts = useQuery(query.AccountsQuery())
  const isPast = useQuery(query.MomentQuery()) !== null
  const [order, setOrder] = useState({ from: 'checking', to: 'travel', amount: '' })
  const [refusal, attempt] = useAttempt()

  const choice = (end: 'from' | 'to', label: string): ReactElement => (
    <>
      <label htmlFor={`transfer-${end}`}>{label}</label>
      <select
        id={`transfer-${end}`}
        value={order[end]}
        onChange={({ target }) => setOrder({ ...order, [end]: target.value })}
      >
        {accounts.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
    </>
  )

  return (
    <form
      className="card stack"
      aria-label="Transfer"
      onSubmit={(event) => {
        event.preventDefault()
        attempt(() => {
          const cents = centsOf(order.amount)
          // Emptied at once, so that a second click cannot send it again.
          setOrder({ ...order, amount: '' })
          return run(TransferCommand({ from: order.from, to: order.to, cents }))
        })
      }}
    >
      <fieldset className="controls" disabled={isPast}>
        {choice('from', 'From')}
        {choice('to', 'To')}
        <input
          inputMode="decimal"
          aria-label="Amount"
          placeholder="0.00"
          value={order.amount}
          onChange={({ target }) => setOrder({ ...order, amount: target.value })}
        />
        <button className="primary">Transfer</button>
      </fieldset>
      {refusal && <p role="alert">{refusal}</p>}
    </form>
  )
}
