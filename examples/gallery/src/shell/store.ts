import { createStore, type Store, type StoreOptions } from '@ambit/core'
import { hotReload, reduxDevtools } from '@ambit/devtools'

/** Those of this page, for the inspector. */
export const stores: Store[] = []

/** Every example makes its store here, so that the gallery's tools are attached in one place. */
export function createGalleryStore(options: StoreOptions = {}): Store {
  const { name = location.pathname.split('/')[1] || 'gallery', plugins = [] } = options
  const store = createStore({ ...options, name, plugins: [...plugins, hotReload(), reduxDevtools()] })
  stores.push(store)
  // The inspector's button waits until there is a store to inspect.
  document.querySelector('.inspect')?.removeAttribute('hidden')
  return store
}
