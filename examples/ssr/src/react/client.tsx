import { createStore } from '@ambit/core'
import { createClientStream } from '@ambit/react/stream'
import { hydrateRoot } from 'react-dom/client'
import { Page } from './Page'

const store = createStore()
hydrateRoot(document, <Page store={store} stream={createClientStream(store)} />)
