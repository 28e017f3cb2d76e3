import type { Store } from '@ambit/core'
import { h } from 'vue'
import { mountVue } from '../../shell/mount-vue'
import KanbanBoard from './KanbanBoard.vue'

export function mount(container: HTMLElement, store: Store, name: string): void {
  mountVue(container, () => h(KanbanBoard, { name }), store)
}
