import { StoreProvider, useDomain, useQuery, useSend } from '@ambit/react'
import { createElement, version } from 'react'
import { createRoot } from 'react-dom/client'
import { CounterDomain } from '../counter.js'

function Counter() {
  const send = useSend()
  const { query, command } = useDomain(CounterDomain())
  const text = `React ${parseInt(version)}: ${useQuery(query.CountQuery())}`
  return createElement('button', { onClick: () => send(command.ClickCommand()) }, text)
}

createRoot(document.querySelector('main')).render(createElement(StoreProvider, null, createElement(Counter)))
