import { useDomain, useQuery, useSend } from '@ambit/react'
import { BONUS } from './amounts'
import { ShelfDomain, TITLE } from './domain'

export function Shelf() {
  const send = useSend()
  const { query, command } = useDomain(ShelfDomain())
  return (
    <>
      <h1>{`${TITLE} +${BONUS}`}</h1>
      <output>{useQuery(query.TextQuery())}</output>
      <button onClick={() => send(command.AddCommand('fig'))}>fig</button>
      <button onClick={() => send(command.AddCommand('nut'))}>nut</button>
    </>
  )
}
