import {
  type AsyncData,
  createStore,
  defineDomain,
  type DomainContext,
  type DomainRef,
  resource,
  task,
} from '@ambit/core'
import { AsyncModule, ListModule, TreeModule } from '@ambit/core/modules'
import { expectTypeOf, it } from 'vitest'

interface Folder {
  readonly id: string
  readonly children: readonly Folder[]
}
declare const domain: DomainContext
declare const folder: Folder
const store = createStore()

it('infers the argument, the input and the value of a resource', () => {
  const WithInput = resource(domain, {
    name: 'WithInput',
    input: (_, id: string) => (id ? { id } : undefined),
    load: async ({ id }, { signal }) => (signal.aborted ? 0 : id.length),
  })
  const Plain = resource(domain, { name: 'Plain', load: async (id: number) => String(id) })
  const Bare = resource(domain, { name: 'Bare', load: async (_, { signal }) => signal.aborted })
  expectTypeOf(store.query(WithInput('a'))).toEqualTypeOf<AsyncData<number>>()
  expectTypeOf(store.query(Plain(1))).toEqualTypeOf<AsyncData<string>>()
  expectTypeOf(store.query(Bare())).toEqualTypeOf<AsyncData<boolean>>()
  // @ts-expect-error: a number is wanted
  Plain.reload('1')
})

it('infers the argument and the result of a task, which a domain can expose', () => {
  const Save = task(domain, {
    name: 'Save',
    run: async (_, value: Folder) => value.id,
    optimistic: (_, _value) => null,
  })
  const { command } = store.getDomain(defineDomain({ name: 'Domain', impl: () => ({ command: { Save } }) })())
  expectTypeOf(store.run(command.Save(folder))).toEqualTypeOf<Promise<string>>()
  expectTypeOf(store.query(command.Save.status())).toEqualTypeOf<AsyncData<string>>()
  // @ts-expect-error: a folder is wanted
  command.Save('a')
  // @ts-expect-error: only a task has a result
  void store.run(command.Save.cancel())
})

it('infers modules, which a domain can return as they are', () => {
  const use = <Api>(make: () => DomainRef<Api>) => store.getDomain(make())
  const list = use(
    defineDomain({
      name: 'D',
      impl: (d) => ListModule(d, { name: 'L', key: (item: Folder) => item.id, default: [] }),
    }),
  )
  const tree = TreeModule<Folder>(domain, {
    name: 'T',
    getKey: (node) => node.id,
    getChildren: (node) => node.children,
    setChildren: (node, children) => ({ ...node, children }),
  })
  const search = use(
    defineDomain({
      name: 'D',
      impl: (d) => AsyncModule(d, { name: 'A', load: async (_, text: string) => text.length }),
    }),
  )
  expectTypeOf(store.query(list.query.ItemQuery('a'))).toEqualTypeOf<Folder | undefined>()
  expectTypeOf(store.query(tree.query.TreeRootQuery())).toEqualTypeOf<Folder | null>()
  expectTypeOf(store.run(search.command.LoadCommand('a'))).toEqualTypeOf<Promise<number>>()
})
