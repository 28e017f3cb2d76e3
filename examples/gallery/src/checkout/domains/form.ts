import { defineDomain, defineExtern } from '@ambit/core'
import { Result } from '@ambit/ddd'
import { persist } from '@ambit/persist'
import { readDelivery } from '../model/delivery'
import { readTip } from '../model/tip'

export const LocaleExtern = defineExtern({ default: 'en' })

const BLANK = { name: '', email: '', phone: '', street: '', city: '', postalCode: '', country: 'DE', tip: '' }
export type FieldName = keyof typeof BLANK
const FIELDS = Object.keys(BLANK) as FieldName[]

/** The state is the text as it was typed. Values and errors are queries over it. */
export const FormDomain = defineDomain({
  name: 'FormDomain',
  impl: (domain) => {
    const locale = domain.getExtern(LocaleExtern)
    const TextsState = domain.state({ name: 'TextsState', default: BLANK })
    /** A field shows no error while it is first being typed in. */
    const VisitedState = domain.state<readonly FieldName[]>({ name: 'VisitedState', default: [] })
    const saved = persist(domain, {
      key: 'checkout-form',
      states: { texts: TextsState, visited: VisitedState },
    })

    const TextQuery = domain.query({
      name: 'TextQuery',
      impl: ({ get }, field: FieldName) => get(TextsState())[field],
    })
    const TipQuery = domain.query({
      name: 'TipQuery',
      impl: ({ get }) => readTip(get(TextQuery('tip')), locale),
    })
    const ValuesQuery = domain.query({
      name: 'ValuesQuery',
      impl: ({ get }) => Result.all({ delivery: readDelivery(get(TextsState())), tip: get(TipQuery()) }),
    })
    const ProblemQuery = domain.query({
      name: 'ProblemQuery',
      impl: ({ get }, field: FieldName) => {
        const values = get(ValuesQuery())
        if (values.ok || !get(VisitedState()).includes(field)) return undefined
        return values.error.find(({ path }) => path.includes(field))?.message
      },
    })

    const TypeCommand = domain.command({
      name: 'TypeCommand',
      impl: ({ get }, { field, text }: { field: FieldName; text: string }) =>
        TextsState().new({ ...get(TextsState()), [field]: text }),
    })
    const VisitCommand = domain.command({
      name: 'VisitCommand',
      impl: ({ get }, field: FieldName) => VisitedState().new([...new Set([...get(VisitedState()), field])]),
    })
    const ShowProblemsCommand = domain.command({
      name: 'ShowProblemsCommand',
      impl: () => VisitedState().new(FIELDS),
    })

    return {
      query: { ...saved.query, TextQuery, TipQuery, ValuesQuery, ProblemQuery },
      command: { ...saved.command, TypeCommand, VisitCommand, ShowProblemsCommand },
    }
  },
})
