import { mountReact } from '../shell/mount-react'
import { sampleChat } from './sample'
import './chat.css'

export function mount(container: HTMLElement): void {
  mountReact(container, sampleChat().view())
}
