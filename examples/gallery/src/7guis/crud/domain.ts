import { collection, defineDomain } from '@ambit/core'

export interface Name {
  readonly name: string
  readonly surname: string
}

export interface Person extends Name {
  readonly id: number
}

const SCIENTISTS: Person[] = [
  { id: 1, name: 'Marie', surname: 'Curie' },
  { id: 2, name: 'Charles', surname: 'Darwin' },
  { id: 3, name: 'Michael', surname: 'Faraday' },
  { id: 4, name: 'Rosalind', surname: 'Franklin' },
  { id: 5, name: 'Emmy', surname: 'Noether' },
]
const BLANK: Name = { name: '', surname: '' }

const matches = ({ surname }: Name, prefix: string): boolean =>
  surname.toLowerCase().startsWith(prefix.trim().toLowerCase())

export const CrudDomain = defineDomain({
  name: 'CrudDomain',
  impl: (domain) => {
    const People = collection(domain, {
      name: 'People',
      key: (person: Person) => person.id,
      default: SCIENTISTS,
    })
    const NextIdState = domain.state({ name: 'NextIdState', default: SCIENTISTS.length + 1 })
    const PrefixState = domain.state({ name: 'PrefixState', default: '' })
    const ChosenState = domain.state<number | null>({ name: 'ChosenState', default: null })
    const FormState = domain.state({ name: 'FormState', default: BLANK })
    /** Blank fields are pointed out only after a try to save them. */
    const TriedState = domain.state({ name: 'TriedState', default: false })

    const Listed = People.view({
      name: 'Listed',
      where: (person, { get }) => matches(person, get(PrefixState())),
    })
    const PrefixQuery = domain.query({ name: 'PrefixQuery', impl: ({ get }) => get(PrefixState()) })
    const FormQuery = domain.query({ name: 'FormQuery', impl: ({ get }) => get(FormState()) })
    /** A person whom the filter hides is not selected, so nobody is changed or deleted unseen. */
    const SelectedQuery = domain.query({
      name: 'SelectedQuery',
      impl: ({ get }) => {
        const id = get(ChosenState())
        return id !== null && get(Listed.has(id)) ? id : null
      },
    })
    const ProblemQuery = domain.query({
      name: 'ProblemQuery',
      impl: ({ get }, field: keyof Name) =>
        get(TriedState()) && get(FormState())[field].trim() === '' ? `Type a ${field}.` : undefined,
    })

    const FilterCommand = domain.command({
      name: 'FilterCommand',
      impl: (_, prefix: string) => PrefixState().new(prefix),
    })
    const FillCommand = domain.command({
      name: 'FillCommand',
      impl: ({ get }, change: Partial<Name>) => FormState().new({ ...get(FormState()), ...change }),
    })
    const SelectCommand = domain.command({
      name: 'SelectCommand',
      impl: ({ get }, id: number | null) => {
        const { name, surname } = (id === null ? undefined : get(People.item(id))) ?? BLANK
        return [ChosenState().new(id), FormState().new({ name, surname }), TriedState().new(false)]
      },
    })
    const SaveCommand = domain.command({
      name: 'SaveCommand',
      impl: ({ get }, id: number) => {
        const form = get(FormState())
        const person = { id, name: form.name.trim(), surname: form.surname.trim() }
        if (person.name === '' || person.surname === '') return TriedState().new(true)
        // If the filter hid the saved row, it would look as if saving had failed.
        return [
          People.put(person),
          SelectCommand(id),
          matches(person, get(PrefixState())) ? null : FilterCommand(''),
        ]
      },
    })
    const CreateCommand = domain.command({
      name: 'CreateCommand',
      impl: ({ get }) => [SaveCommand(get(NextIdState())), NextIdState().new(get(NextIdState()) + 1)],
    })
    const UpdateCommand = domain.command({
      name: 'UpdateCommand',
      impl: ({ get }) => {
        const id = get(SelectedQuery())
        return id === null ? null : SaveCommand(id)
      },
    })
    const DeleteCommand = domain.command({
      name: 'DeleteCommand',
      impl: ({ get }) => {
        const id = get(SelectedQuery())
        return id === null ? null : [People.remove(id), SelectCommand(null)]
      },
    })

    return {
      query: { ListQuery: Listed.items, PrefixQuery, FormQuery, SelectedQuery, ProblemQuery },
      command: { FilterCommand, FillCommand, SelectCommand, CreateCommand, UpdateCommand, DeleteCommand },
    }
  },
})
