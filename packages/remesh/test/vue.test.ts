// @vitest-environment jsdom
import { Remesh } from '@ambit/remesh'
import {
  RemeshVue,
  useRemeshDomain,
  useRemeshEvent,
  useRemeshQuery,
  useRemeshSend,
  useRemeshStore,
} from '@ambit/remesh/vue'
import { expect, it } from 'vitest'
import { createApp, createSSRApp, h, isRef, nextTick } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { counter, ours, settle } from './libraries'

const Domain = counter(ours, (domain, { State }) =>
  domain.preload({ key: 'count', query: async () => 5, command: (_, value) => State().new(value) }),
)
const LabelQuery = Remesh.query({ name: 'LabelQuery', impl: (_, label) => `${label} ` })

const counterView = (log) => ({
  setup() {
    const { query, command, event } = useRemeshDomain(Domain())
    const [label, count] = [useRemeshQuery(LabelQuery('Count')), useRemeshQuery(query.CountQuery())]
    const send = useRemeshSend()
    log.push(useRemeshStore(), isRef(count))
    useRemeshEvent(event.SetEvent, (value) => log.push(value))
    return () =>
      h('button', { onClick: () => send(command.SetCommand(count.value + 1)) }, label.value + count.value)
  },
})

it('follows a query, hears events, and frees the domain on unmount', async () => {
  const [store, log, root] = [Remesh.store(), [], document.createElement('div')]
  const app = createApp(counterView(log)).use(RemeshVue(store))
  app.mount(root)
  root.querySelector('button').click()
  await nextTick()
  expect([root.textContent, log]).toEqual(['Count 1', [store, true, 1]])
  app.unmount()
  await settle()
  expect(store.query(store.getDomain(Domain()).query.CountQuery())).toBe(0)
})

it('makes a store for each app from a function, and renders preloaded state', async () => {
  const log = []
  const plugin = RemeshVue(() => Remesh.store({ preloadedState: { count: 5 } }))
  const pages = await Promise.all(
    [1, 2].map(() => renderToString(createSSRApp(counterView(log)).use(plugin))),
  )
  expect(pages).toEqual(['<button>Count 5</button>', '<button>Count 5</button>'])
  expect(log[0]).not.toBe(log[2])
})

it('says what is missing', () => {
  expect(useRemeshSend).toThrow(/RemeshVue.*missing-provider/)
  expect(() => createApp({}).use(RemeshVue(() => null))).toThrow(/invalid-options/)
})
