import { createStore, type Store, type StoreOptions } from '@ambit/core'

/** Every example makes its store here, so that the gallery's tools are attached in one place. */
export function createGalleryStore(options?: StoreOptions): Store {
  return createStore(options)
}
