import { mountReact } from '../shell/mount-react'
import { Shelf } from './Shelf'
import { createLoggingStore } from './store'

export const mount = (container) => mountReact(container, <Shelf />, createLoggingStore())

// Or an edit that the view must hear of would reload the page, by way of the store.
import.meta.hot?.accept('./store', () => {})
