import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { Remesh } from 'remesh'
import { RemeshRoot, useRemeshDomain, useRemeshQuery } from 'remesh-react'
import { ListModule } from 'remesh/modules/list'

const NamesDomain = Remesh.domain({
  name: 'NamesDomain',
  impl: (domain) => ListModule<string>(domain, { name: 'NameListModule', key: (name) => name }),
})

function Names() {
  const names: string[] = useRemeshQuery(useRemeshDomain(NamesDomain()).query.ItemListQuery())
  return createElement('p', null, names.join())
}

const store = Remesh.store()
store.send(store.getDomain(NamesDomain()).command.AddItemCommand('tent'))
console.log(renderToString(createElement(RemeshRoot, { store, children: createElement(Names) })))
