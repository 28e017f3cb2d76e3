import { type Action, collection, defineDomain, track } from '@ambit/core'
import { undoable } from '@ambit/history'
import { persist } from '@ambit/persist'
import { CitiesDomain } from './cities'

type Cell = { readonly id: number } & (
  | { readonly column: 'name'; readonly value: string }
  | { readonly column: 'population'; readonly value: number }
)

/** What the user wrote in a cell, and what it held before the first such edit. */
type Correction = Cell & { readonly original: Cell['value'] }

const keyOf = ({ id, column }: Cell): string => `${id} ${column}`

/**
 * The user's own edits, which are all that is undone and saved. The other 135,000 rows come from the server on every
 * visit, and what the simulation does to them is meant to pass.
 */
export const CorrectionsDomain = defineDomain({
  name: 'CorrectionsDomain',
  impl: (domain) => {
    const cities = domain.getDomain(CitiesDomain())
    const Corrections = collection(domain, { name: 'Corrections', key: (row: Correction) => keyOf(row) })
    const history = undoable(domain, { states: [Corrections] })
    const saved = persist(domain, { key: 'corrections', states: { cells: Corrections } })

    const show = ({ id, column }: Cell, value: Cell['value']): Action =>
      cities.command.UpdateCommand({ id, [column]: value })

    // An undo, a load or another tab changes corrections, and the cities follow in the same transaction.
    track(domain, {
      name: 'ShowCorrections',
      states: [Corrections],
      record: ({ changes }) =>
        changes.map((change) => {
          const [before, after] = [change.before, change.after] as [Correction, Correction | undefined]
          return after ? show(after, after.value) : show(before, before.original)
        }),
    })
    // The storage may well answer before the server does.
    cities.command.FillCommand.after(({ get }) => get(Corrections.items()).map((row) => show(row, row.value)))

    const CorrectCommand = domain.command({
      name: 'CorrectCommand',
      impl: ({ get }, cell: Cell) => {
        const shown = get(cities.query.CityQuery(cell.id))?.[cell.column]
        if (shown === undefined || shown === cell.value) return null
        const original = get(Corrections.item(keyOf(cell)))?.original ?? shown
        // The correction may be there already, under a value that the simulation has changed since.
        return [Corrections.put({ ...cell, original }), show(cell, cell.value)]
      },
    })

    const { UndoCommand, RedoCommand } = history.command
    return {
      query: { ...history.query, ...saved.query, CountQuery: Corrections.size },
      command: { CorrectCommand, UndoCommand, RedoCommand, ClearCommand: saved.command.ClearCommand },
    }
  },
})
