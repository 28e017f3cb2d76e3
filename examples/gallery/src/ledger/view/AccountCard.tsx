import { useDomain, useEvent, useQuery, useSend } from '@ambit/react'
import { type ReactElement, useState } from 'react'
import { AccountDomain, JournalDomain } from '../domains'
import { centsOf, formatCents } from '../model/money'
import { useAttempt } from './attempt'

export function AccountCard({ id, name }: { id: string; name: string }): ReactElement {
  const send = useSend()
  const { query, command, event } = useDomain(AccountDomain(id))
  const present = useQuery(query.StateQuery())
  const isLoading = useQuery(query.SyncQuery()).status === 'loading'
  const past = useQuery(useDomain(JournalDomain()).query.PastQuery(id))
  const [amount, setAmount] = useState('')
  const [refusal, attempt, setRefusal] = useAttempt()
  useEvent(event.RefusedEvent, ({ reason }) => setRefusal(reason))

  const shown = past ?? present
  const move = (way: 'deposit' | 'withdraw'): void =>
    attempt(() => {
      send(command[way](centsOf(amount)))
      setAmount('')
    })

  return (
    <fieldset className="card stack" aria-label={name} disabled={past !== undefined || isLoading}>
      <header>
        <h2>{name}</h2>
        <label className="muted">
          <input
            type="checkbox"
            checked={shown.isFrozen}
            onChange={({ target }) => attempt(() => send(command.freeze(target.checked)))}
          />{' '}
          Frozen
        </label>
      </header>
      <output>{shown.name === '' ? '–' : formatCents(shown.cents)}</output>
      <div className="controls">
        <input
          inputMode="decimal"
          aria-label="Amount"
          placeholder="0.00"
          value={amount}
          onChange={({ target }) => setAmount(target.value)}
        />
        <button onClick={() => move('deposit')}>Deposit</button>
        <button onClick={() => move('withdraw')}>Withdraw</button>
      </div>
      {refusal && <p role="alert">{refusal}</p>}
    </fieldset>
  )
}
