import type { Store } from '@ambit/core'
import { YjsExtern } from '@ambit/yjs'
import { Observable } from 'rxjs'
import { IndexeddbPersistence } from 'y-indexeddb'
import { WebsocketProvider } from 'y-websocket'
import * as Y from 'yjs'
import { createGalleryStore } from '../shell/store'
import { SYNC_PATH } from './address'
import { ConnectionExtern } from './domains/connection'

/** One user's store, with a document, a copy of it in IndexedDB and a connection that are all its own. */
export function createClient(room: string, name: string): Store {
  const doc = new Y.Doc()
  new IndexeddbPersistence(`kanban/${room}/${name}`, doc)
  const url = location.origin.replace(/^http/, 'ws') + SYNC_PATH
  // Tabs would otherwise reach each other past the server.
  const provider = new WebsocketProvider(url, room, doc, { connect: false, disableBc: true })
  const { awareness } = provider

  provider.on('status', ({ status }) => {
    if (status !== 'connected') return
    // Awareness ignores a state whose clock it has seen, so after a break everyone would stay unseen for 15 seconds.
    for (const client of awareness.meta.keys()) if (client !== doc.clientID) awareness.meta.delete(client)
    awareness.setLocalState(awareness.getLocalState())
  })
  addEventListener('pagehide', ({ persisted }) => persisted || awareness.setLocalState(null))

  const connection = new Observable<boolean>((subscriber) => {
    const tell = (isSynced: boolean): void => subscriber.next(isSynced)
    provider.on('sync', tell)
    provider.connect()
    return () => {
      provider.off('sync', tell)
      provider.disconnect()
    }
  })
  return createGalleryStore({
    name: `kanban (${name})`,
    externs: [YjsExtern.impl({ doc, awareness }), ConnectionExtern.impl(connection)],
  })
}
