import { collection, defineDomain, type DomainOf } from '@ambit/core'
import { bindYjs } from '@ambit/yjs'
import * as v from 'valibot'

export const COLUMNS = ['To do', 'Doing', 'Done'] as const
export type Column = (typeof COLUMNS)[number]

const Card = v.object({ id: v.string(), column: v.picklist(COLUMNS), text: v.string() })
type Card = v.InferOutput<typeof Card>

/** `card` is the one that the user is writing in. */
const Presence = v.object({ name: v.pipe(v.string(), v.maxLength(40)), card: v.nullable(v.string()) })

export interface Move {
  readonly id: string
  readonly column: Column
  /** The card that it goes above. Without one, it goes to the bottom. */
  readonly before?: string
}

export type Direction = 'up' | 'down' | 'left' | 'right'

const FIRST_CARDS: Card[] = [
  { id: 'drag', column: 'To do', text: 'Drag a card by its handle' },
  { id: 'offline', column: 'To do', text: 'Go offline, edit, come back' },
  { id: 'write', column: 'Doing', text: 'Write in one card from both sides' },
  { id: 'open', column: 'Done', text: 'Open the board' },
]

export const BoardDomain = defineDomain({
  name: 'BoardDomain',
  impl: (domain) => {
    // One collection, with the column as a field: a card that one user drags keeps what another writes in it.
    const Cards = collection(domain, {
      name: 'Cards',
      key: (card: Card) => card.id,
      schema: Card,
      default: FIRST_CARDS,
    })
    const ByColumn = Cards.groupBy({ name: 'ByColumn', by: (card) => card.column })
    const shared = bindYjs(domain, {
      states: { cards: Cards },
      text: ['cards.text'],
      presence: Presence,
      groupWithin: 400,
    })

    const ColumnQuery = domain.query({
      name: 'ColumnQuery',
      impl: ({ get }, column: Column) => get(ByColumn.group(column).keys()),
    })
    const WritersQuery = domain.query({
      name: 'WritersQuery',
      impl: ({ get }, id: string) =>
        get(shared.query.PeersQuery()).filter(({ presence }) => presence.card === id),
    })

    const AddCommand = domain.command({
      name: 'AddCommand',
      impl: (_, { id, column }: Pick<Card, 'id' | 'column'>) => Cards.put({ id, column, text: '' }),
    })
    const RemoveCommand = domain.command({ name: 'RemoveCommand', impl: (_, id: string) => Cards.remove(id) })
    const WriteCommand = domain.command({
      name: 'WriteCommand',
      impl: ({ get }, { id, text }: Pick<Card, 'id' | 'text'>) => {
        const card = get(Cards.item(id))
        return card ? Cards.put({ ...card, text }) : null
      },
    })
    const MoveCommand = domain.command({
      name: 'MoveCommand',
      impl: ({ get }, { id, column, before }: Move) => {
        // A peer may have removed either card while it was dragged.
        const card = get(Cards.item(id))
        if (card === undefined || before === id) return null
        const place =
          before !== undefined && get(Cards.has(before)) ? { before } : { index: get(Cards.size()) - 1 }
        return [Cards.put({ ...card, column }), Cards.move(id, place)]
      },
    })
    const NudgeCommand = domain.command({
      name: 'NudgeCommand',
      impl: ({ get }, { id, direction }: { id: string; direction: Direction }) => {
        const column = get(Cards.item(id))?.column
        if (column === undefined) return null
        const ids = get(ColumnQuery(column))
        const index = ids.indexOf(id)
        if (direction === 'up') return index > 0 ? MoveCommand({ id, column, before: ids[index - 1] }) : null
        if (direction === 'down')
          return index < ids.length - 1 ? MoveCommand({ id, column, before: ids[index + 2] }) : null
        const next = COLUMNS[COLUMNS.indexOf(column) + (direction === 'left' ? -1 : 1)]
        return next ? MoveCommand({ id, column: next, before: get(ColumnQuery(next))[index] }) : null
      },
    })

    return {
      query: { ...shared.query, CardQuery: Cards.item, ColumnQuery, WritersQuery },
      command: { ...shared.command, AddCommand, RemoveCommand, WriteCommand, MoveCommand, NudgeCommand },
    }
  },
})

export type Board = DomainOf<typeof BoardDomain>
