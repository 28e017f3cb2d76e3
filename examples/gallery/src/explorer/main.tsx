import { indexedDbStorage, StorageExtern } from '@ambit/persist'
import { mountReact } from '../shell/mount-react'
import { createGalleryStore } from '../shell/store'
import { listenForUndoKeys } from '../shell/undo-keys'
import { CorrectionsDomain } from './domains/corrections'
import { CitySourceExtern } from './domains/loader'
import { fetchCities } from './fetch-cities'
import { Explorer } from './view/Explorer'
import './view/explorer.css'

export function mount(container: HTMLElement): void {
  const store = createGalleryStore({
    name: 'explorer',
    externs: [CitySourceExtern.impl(fetchCities), StorageExtern.impl(indexedDbStorage('ambit-explorer'))],
  })
  // The saved edits load while the cities do, so the table never shows without them.
  store.igniteDomain(CorrectionsDomain())
  listenForUndoKeys(store, store.getDomain(CorrectionsDomain()).command)
  mountReact(container, <Explorer />, store)
}
