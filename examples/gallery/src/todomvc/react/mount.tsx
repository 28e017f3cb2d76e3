import type { Store } from '@ambit/core'
import { mountReact } from '../../shell/mount-react'
import { TodoApp } from './TodoApp'

export function mount(container: HTMLElement, store: Store): void {
  mountReact(container, <TodoApp />, store)
}
