import type { Store } from '@ambit/core'
import { mountReact } from '../../shell/mount-react'
import { KanbanBoard } from './KanbanBoard'

export function mount(container: HTMLElement, store: Store, name: string): void {
  mountReact(container, <KanbanBoard name={name} />, store)
}
