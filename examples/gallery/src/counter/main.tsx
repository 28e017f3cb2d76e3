import { mountReact } from '../shell/mount-react'
import { Counter } from './Counter'

export function mount(container: HTMLElement): void {
  mountReact(
    container,
    <div className="page">
      <h1>Counter</h1>
      <p className="muted">Two states, two commands, and an effect that adds one every second.</p>
      <Counter />
    </div>,
  )
}
