import { defineDomain, defineExtern } from '@ambit/core'
import { formatDay, parseDate, spellDate } from './date'

export interface Form {
  readonly kind: 'one-way' | 'return'
  readonly start: string
  readonly end: string
}

export const TodayExtern = defineExtern({ default: () => new Date() })

const NOT_A_DATE = 'Type a real date, as day.month.year.'

export const FlightDomain = defineDomain({
  name: 'FlightDomain',
  impl: (domain) => {
    const today = formatDay(domain.getExtern(TodayExtern)())
    const FormState = domain.state<Form>({
      name: 'FormState',
      default: { kind: 'one-way', start: today, end: today },
    })
    const ReceiptState = domain.state({ name: 'ReceiptState', default: '' })

    const FormQuery = domain.query({ name: 'FormQuery', impl: ({ get }) => get(FormState()) })
    const ReceiptQuery = domain.query({ name: 'ReceiptQuery', impl: ({ get }) => get(ReceiptState()) })
    const DateQuery = domain.query({
      name: 'DateQuery',
      impl: ({ get }, field: 'start' | 'end') => parseDate(get(FormState())[field]),
    })
    const ProblemQuery = domain.query({
      name: 'ProblemQuery',
      impl: ({ get }, field: 'start' | 'end') => {
        if (field === 'end' && get(FormState()).kind === 'one-way') return undefined
        const date = get(DateQuery(field))
        if (date === undefined) return NOT_A_DATE
        const start = get(DateQuery('start'))
        return start !== undefined && date < start ? 'The return is before the departure.' : undefined
      },
    })
    const CanBookQuery = domain.query({
      name: 'CanBookQuery',
      impl: ({ get }) => !get(ProblemQuery('start')) && !get(ProblemQuery('end')),
    })

    const FillCommand = domain.command({
      name: 'FillCommand',
      impl: ({ get }, change: Partial<Form>) => [
        FormState().new({ ...get(FormState()), ...change }),
        ReceiptState().new(''),
      ],
    })
    const BookCommand = domain.command({
      name: 'BookCommand',
      impl: ({ get }) => {
        if (!get(CanBookQuery())) return null
        const start = spellDate(get(DateQuery('start'))!)
        return ReceiptState().new(
          get(FormState()).kind === 'one-way'
            ? `You have booked a one-way flight on ${start}.`
            : `You have booked a flight on ${start}, returning on ${spellDate(get(DateQuery('end'))!)}.`,
        )
      },
    })

    return {
      query: { FormQuery, ProblemQuery, CanBookQuery, ReceiptQuery },
      command: { FillCommand, BookCommand },
    }
  },
})
