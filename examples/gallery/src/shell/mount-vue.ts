import type { Store } from '@ambit/core'
import { createAmbit } from '@ambit/vue'
import { type Component, createApp } from 'vue'

export function mountVue(container: HTMLElement, app: Component, store: Store): void {
  createApp(app).use(createAmbit(store)).mount(container)
}
