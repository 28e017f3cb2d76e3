import { AmbitError, collection, defineDomain, type Query } from '@ambit/core'
import * as v from 'valibot'
import { parseDecimal } from '../decimal'
import { isAddress } from './address'
import { evaluate } from './evaluate'
import { parseFormula } from './parse'
import { type Fault, isFault, type Value } from './value'

/** What was typed into a cell. */
export interface Entry {
  readonly address: string
  readonly text: string
}

const EntrySchema = v.object({
  address: v.pipe(v.string(), v.check(isAddress, 'An address runs from A0 to Z99.')),
  text: v.pipe(v.string(), v.trim()),
})

const CYCLE: Fault = { code: '#CYCLE!', reason: 'This formula leads to a cell that depends on itself.' }

/** The sheet keeps no graph of its own: the store knows which cell read which, and finds the cycles. */
export const SheetDomain = defineDomain({
  name: 'SheetDomain',
  impl: (domain) => {
    const Entries = collection(domain, { name: 'Entries', key: (entry: Entry) => entry.address })

    const TextQuery = domain.query({
      name: 'TextQuery',
      impl: ({ get }, address: string) => get(Entries.item(address))?.text ?? '',
    })
    /** A query of its own, so that a change of an input parses nothing. */
    const FormulaQuery = domain.query({
      name: 'FormulaQuery',
      impl: (_, source: string) => parseFormula(source),
    })
    const CellQuery: Query<[address: string], Value> = domain.query({
      name: 'CellQuery',
      impl: ({ get }, address: string): Value => {
        const text = get(TextQuery(address))
        if (!text.startsWith('=')) return text === '' ? null : (parseDecimal(text) ?? text)
        const formula = get(FormulaQuery(text.slice(1)))
        if ('code' in formula) return formula

        // Inputs are read here and not inside `evaluate`, whose depth would add up along a chain of cells.
        const inputs = new Map<string, Exclude<Value, Fault>>()
        for (const input of formula.inputs) {
          const value = get(CellQuery(input))
          if (isFault(value)) return value === CYCLE ? CYCLE : { origin: input, ...value }
          inputs.set(input, value)
        }
        return evaluate(formula.expression, inputs)
      },
      onError: (error) => {
        if (error instanceof AmbitError && error.code === 'query-cycle') return CYCLE
        throw error
      },
    })

    const WriteCommand = domain.command({
      name: 'WriteCommand',
      schema: EntrySchema,
      impl: (_, entry) => (entry.text === '' ? Entries.remove(entry.address) : Entries.put(entry)),
    })

    return { query: { TextQuery, CellQuery }, command: { WriteCommand } }
  },
})
