import { mountReact } from '../shell/mount-react'
import { createGalleryStore } from '../shell/store'
import { SAMPLE } from './cells/sample'
import { SheetDomain } from './cells/sheet'
import { SevenGuis } from './SevenGuis'
import './seven-guis.css'

export function mount(container: HTMLElement): void {
  const store = createGalleryStore({ name: '7guis' })
  const { WriteCommand } = store.getDomain(SheetDomain()).command
  store.send(SAMPLE.map((entry) => WriteCommand(entry)))
  mountReact(container, <SevenGuis />, store)
}
