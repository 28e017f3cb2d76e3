import { createStore } from '@ambit/core'
import { createAmbit, useDomain, useQuery, useSend } from '@ambit/vue'
import { createApp, h, version } from 'vue'
import { CounterDomain } from '../counter.js'

function setup() {
  const send = useSend()
  const { query, command } = useDomain(CounterDomain())
  const count = useQuery(query.CountQuery())
  return () =>
    h('button', { onClick: () => send(command.ClickCommand()) }, `Vue ${parseInt(version)}: ${count.value}`)
}

createApp({ setup }).use(createAmbit(createStore())).mount('main')
