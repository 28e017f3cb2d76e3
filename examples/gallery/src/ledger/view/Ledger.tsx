import { useDomain, useQuery } from '@ambit/react'
import type { ReactElement } from 'react'
import { reasonOf } from '../../shell/reason'
import { JournalDomain } from '../domains'
import { AccountCard } from './AccountCard'
import { History } from './History'
import { TransferForm } from './TransferForm'

export function Ledger(): ReactElement {
  const { query } = useDomain(JournalDomain())
  const accounts = useQuery(query.AccountsQuery())
  const { error } = useQuery(query.SyncQuery())

  return (
    <div className="page ledger">
      <h1>Ledger</h1>
      <p className="muted">
        It keeps events in IndexedDB, and works out the balances from them. A transfer takes two seconds to
        clear: reload meanwhile, freeze its target, or watch from a second tab.
      </p>
      {error !== undefined && <p role="alert">{reasonOf(error)}</p>}
      <div className="accounts">
        {accounts.map((account) => (
          <AccountCard key={account.id} {...account} />
        ))}
      </div>
      <TransferForm />
      <History />
    </div>
  )
}
