import type { Store } from '@ambit/core'
import { mountVue } from '../../shell/mount-vue'
import TodoApp from './TodoApp.vue'

export function mount(container: HTMLElement, store: Store): void {
  mountVue(container, TodoApp, store)
}
