import { collection, createStore, defineDomain, type Query } from '@ambit/core'
import { bindYjs, type Peer, YjsExtern } from '@ambit/yjs'
import * as v from 'valibot'
import { expectTypeOf, it } from 'vitest'
import { Awareness } from 'y-protocols/awareness'
import * as Y from 'yjs'

interface Todo {
  readonly id: string
  readonly note: string
}

it('types names and presence, and lets a domain expose the module', () => {
  defineDomain({
    name: 'TodosDomain',
    impl: (domain) => {
      const Todos = collection(domain, { name: 'Todos', key: (todo: Todo) => todo.id })
      const presence = v.object({ name: v.string() })
      const shared = bindYjs(domain, { states: { todos: Todos }, text: ['todos.note'], presence })
      expectTypeOf(shared.query.PeersQuery).toEqualTypeOf<Query<[], readonly Peer<{ name: string }>[]>>()
      shared.query.TextQuery(['todos', 'a', 'note'])
      // @ts-expect-error It is no name from `states`.
      shared.query.TextQuery(['title'])
      // @ts-expect-error It does not fit the schema.
      shared.command.SetPresenceCommand({ name: 5 })
      // @ts-expect-error It is no name from `states`.
      bindYjs(domain, { states: { todos: Todos }, text: ['todo.note'] })
      // @ts-expect-error A view is not written, and so not shared.
      bindYjs(domain, { states: { open: Todos.view({ name: 'Open' }) } })
      return shared
    },
  })
})

it('takes the awareness of y-protocols', () => {
  const doc = new Y.Doc()
  createStore({ externs: [YjsExtern.impl({ doc, awareness: new Awareness(doc) })] })
})
