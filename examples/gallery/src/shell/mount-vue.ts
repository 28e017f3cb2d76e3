import type { Store } from '@ambit/core'
import { createAmbit } from '@ambit/vue'
import { type Component, createApp } from 'vue'
import { createGalleryStore } from './store'

export function mountVue(container: HTMLElement, app: Component, store: Store = createGalleryStore()): void {
  createApp(app).use(createAmbit(store)).mount(container)
}
