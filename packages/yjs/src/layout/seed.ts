import * as Y from 'yjs'
import { hash } from './hash'

/** Yjs draws its client ids below this, so a seed never takes the id of a real client. */
const FIRST_SEED = 2 ** 32

export function isSeed(client: number): boolean {
  return client >= FIRST_SEED
}

/**
 * Content that several peers may each write, and that must count once. It is written in the name of a client whose
 * id is a hash of all that is written and where, and with no reference to neighbours, which differ from peer to peer.
 * So one id only ever stands for one update, and Yjs drops the copies as it drops any repeat.
 */
export class Seed {
  private readonly client: number

  constructor(...identity: string[]) {
    this.client = FIRST_SEED + hash(JSON.stringify(identity))
  }

  get name(): string {
    return this.client.toString(36)
  }

  isIn(doc: Y.Doc): boolean {
    return Y.getState(doc.store, this.client) > 0
  }

  set(transaction: Y.Transaction, map: Y.Map<unknown>, key: string, value: string | Y.Text): void {
    const content = typeof value === 'string' ? new Y.ContentAny([value]) : new Y.ContentType(value)
    this.add(transaction, map, key, content)
  }

  append(transaction: Y.Transaction, text: Y.Text, characters: string): void {
    if (characters === '') return
    this.add(transaction, text, null, new Y.ContentString(characters))
    // Yjs keeps its cached offsets right only for edits that go through the text's own methods.
    text._searchMarker?.splice(0)
  }

  private add(
    transaction: Y.Transaction,
    parent: Y.Item['parent'],
    key: string | null,
    content: Y.Item['content'],
  ): void {
    const id = Y.createID(this.client, Y.getState(transaction.doc.store, this.client))
    new Y.Item(id, null, null, null, null, parent, key, content).integrate(transaction, 0)
  }
}
