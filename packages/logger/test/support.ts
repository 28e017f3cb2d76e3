import { collection, createStore, defineDomain } from '@ambit/core'
import { logger } from '@ambit/logger'
import { map } from 'rxjs'
import { expect, onTestFinished } from 'vitest'

const AuditDomain = defineDomain({
  name: 'Audit',
  impl: (domain) => {
    const Count = domain.state({ name: 'Count', default: 0 })
    const Note = domain.command({ name: 'Note', impl: ({ get }) => Count().new(get(Count()) + 1) })
    return { command: { Note } }
  },
})

/** A store with a cart in it. `take()` gives the text logged since the last call, without times. */
export function cart(options = {}, arg = undefined) {
  const [entries, texts, errors] = [[], [], []]
  const sink = (entry, text) => entries.push(entry) && texts.push(text)
  const store = createStore({
    plugins: [logger({ sink, ...options })],
    onError: (error) => errors.push(error),
  })
  onTestFinished(() => expect(errors).toEqual([]))
  let handles
  const CartDomain = defineDomain({
    name: 'Cart',
    impl: (domain, _arg) => {
      const { Note } = domain.getDomain(AuditDomain()).command
      const Seats = domain.state({ name: 'Seats', default: 0 })
      const Any = domain.state({ name: 'Any', default: null })
      const Hidden = domain.state({ name: 'Hidden', default: 0, inspectable: false })
      const Rows = collection(domain, { name: 'Rows', key: (row) => row.id })
      const Price = domain.query({ name: 'Price', impl: ({ get }, each) => get(Seats()) * each.toFixed() })
      const Booked = domain.event({ name: 'Booked' })
      const Book = domain.command({ name: 'Book', impl: (_, seats) => [Seats().new(seats), Booked(seats)] })
      domain.invariant({
        name: 'AtMostEight',
        check: ({ get }) => get(Seats()) <= 8,
        reason: 'Too many seats.',
      })
      domain.effect({ name: 'Auditing', impl: ({ fromEvent }) => fromEvent(Booked).pipe(map(() => Note())) })
      handles = { Any, Hidden, Rows, Price, Book, Note }
      return {}
    },
  })
  const ref = CartDomain(arg)
  store.getDomain(ref)
  const take = () => withoutTimes(texts.splice(0).join('\n'))
  return { ...handles, ref, store, send: store.send, entries, errors, take }
}

export const withoutTimes = (text) => text.replace(/^\d\d:\d\d:\d\d\.\d{3} | [\d.]+ ms$/gm, '')
