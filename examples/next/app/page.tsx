import { preload, type Snapshot, takeSnapshot } from '@ambit/core'
import { Hydrate } from '@ambit/react'
import { headers } from 'next/headers'
import Link from 'next/link'
import type { ReactElement } from 'react'
import { BoardDomain } from 'ssr/board/domain.ts'
import { createRequestStore } from 'ssr/board/request-store.ts'
import { Board } from 'ssr/react/Board.tsx'

async function load(user: string | undefined): Promise<Snapshot> {
  const store = createRequestStore(user, (await headers()).get('cookie'))
  try {
    // The departures need the account, so both are loaded.
    await preload(store, store.getDomain(BoardDomain()).query.DeparturesQuery())
    return takeSnapshot(store)
  } finally {
    store.discard()
  }
}

export default async function Page({
  searchParams,
}: {
  searchParams: Promise<{ user?: string | string[] }>
}): Promise<ReactElement> {
  const [user] = [(await searchParams).user].flat()
  return (
    <Hydrate snapshot={await load(user)}>
      <Board />
      <p>
        Sign in as a <Link href="/?user=guest">guest</Link> or as a{' '}
        <Link href="/?user=traveller">traveller</Link>.
      </p>
    </Hydrate>
  )
}
