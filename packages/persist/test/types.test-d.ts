import { collection, defineDomain, type Query } from '@ambit/core'
import { persist } from '@ambit/persist'
import { expectTypeOf, it } from 'vitest'

interface Todo {
  readonly id: string
  readonly tags: readonly string[]
}

it('types the data of a migration, and lets a domain expose the module', () => {
  defineDomain({
    name: 'TodosDomain',
    impl: (domain) => {
      const Todos = collection(domain, { name: 'Todos', key: (todo: Todo) => todo.id })
      const TitleState = domain.state({ name: 'TitleState', default: '' })
      const saved = persist(domain, {
        states: { todos: Todos, title: TitleState },
        version: 3,
        migrations: {
          2: (old: { items: string[] }) => ({ todos: old.items.map((id) => ({ id, tags: [] })) }),
          3: (old) => {
            expectTypeOf(old).toEqualTypeOf<{ todos: Todo[]; title: string }>()
            return old
          },
        },
      })
      expectTypeOf(saved.query.StatusQuery).toEqualTypeOf<Query<[], 'loading' | 'ready' | 'failed'>>()
      // @ts-expect-error A view is not written, and so not saved.
      persist(domain, { states: { open: Todos.view({ name: 'Open' }) } })
      // @ts-expect-error A migration is a function.
      persist(domain, { states: { title: TitleState }, version: 2, migrations: { 2: {} } })
      return saved
    },
  })
})
