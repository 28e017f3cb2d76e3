import type { Store } from '@ambit/core'
import type { Text, YTextEvent } from 'yjs'
import { BoardDomain } from './domains/board'

/**
 * Keeps a field and a card's text alike, until the returned function is called. Setting the field's value would throw
 * the caret to the end, so the edits of peers are made in place, and the browser carries the caret along.
 */
export function bindCardText(store: Store, id: string, field: HTMLTextAreaElement): () => void {
  const { query, command } = store.getDomain(BoardDomain())
  let text: Text | undefined

  function replay({ delta, target }: YTextEvent): void {
    if (field.value === target.toJSON()) return
    let index = 0
    for (const { retain = 0, delete: removed = 0, insert } of delta) {
      const inserted = typeof insert === 'string' ? insert : ''
      index += retain
      if (retain === 0) field.setRangeText(inserted, index, index + removed, 'preserve')
      index += inserted.length
    }
  }
  function follow(next: Text | undefined): void {
    text?.unobserve(replay)
    text = next
    text?.observe(replay)
  }
  /** The store has the last word, as when the field is first filled. */
  function show(): void {
    const card = store.query(query.CardQuery(id))
    if (card !== undefined && card.text !== field.value) field.value = card.text
  }
  const write = (): void => store.send(command.WriteCommand({ id, text: field.value }))

  const TextQuery = query.TextQuery(['cards', id, 'text'])
  const subscriptions = [
    store.subscribeQuery(TextQuery, follow),
    store.subscribeQuery(query.CardQuery(id), show),
  ]
  follow(store.query(TextQuery))
  show()
  field.addEventListener('input', write)
  return () => {
    for (const subscription of subscriptions) subscription.unsubscribe()
    follow(undefined)
    field.removeEventListener('input', write)
  }
}
