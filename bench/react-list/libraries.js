// Each library gives the same list: a `Row` component that follows its row, and `rename(ids, title)` as one batch.
import { collection, createStore, defineDomain } from '@ambit/core'
import { StoreProvider, useQuery } from '@ambit/react'
import * as jotai from 'jotai'
import { observable, runInAction } from 'mobx'
import { observer } from 'mobx-react-lite'
import { createElement, memo } from 'react'

const show = (row) => createElement('li', null, row.title)

export const libraries = {
  ambit(rows) {
    const ListDomain = defineDomain({
      name: 'ListDomain',
      impl(domain) {
        const Rows = collection(domain, { name: 'Rows', key: (row) => row.id, default: rows })
        const RenameCommand = domain.command({
          name: 'RenameCommand',
          impl: ({ get }, { ids, title }) => ids.map((id) => Rows.put({ ...get(Rows.item(id)), title })),
        })
        return { query: { RowQuery: Rows.item }, command: { RenameCommand } }
      },
    })
    const store = createStore()
    const { query, command } = store.getDomain(ListDomain())
    return {
      provide: (list) => createElement(StoreProvider, { store }, list),
      Row: memo(({ id }) => show(useQuery(query.RowQuery(id)))),
      rename: (ids, title) => store.send(command.RenameCommand({ ids, title })),
    }
  },

  jotai(rows) {
    const store = jotai.createStore()
    const atoms = rows.map((row) => jotai.atom(row))
    const rename = jotai.atom(null, (get, set, ids, title) => {
      for (const id of ids) set(atoms[id], { ...get(atoms[id]), title })
    })
    return {
      provide: (list) => createElement(jotai.Provider, { store }, list),
      Row: memo(({ id }) => show(jotai.useAtomValue(atoms[id]))),
      rename: (ids, title) => store.set(rename, ids, title),
    }
  },

  mobx(rows) {
    const observed = rows.map((row) => observable(row))
    return {
      provide: (list) => list,
      Row: observer(({ id }) => show(observed[id])),
      rename: (ids, title) => runInAction(() => ids.forEach((id) => (observed[id].title = title))),
    }
  },
}
