import { applyChanges, collection, createStore, defineDomain, withOrigin } from '@ambit/core'
import { undoable } from '@ambit/history'
import { expect, onTestFinished } from 'vitest'

/** Runs `build` as the `impl` of a domain, and hands the test what it returns. A reported error fails the test. */
export function setUp(build, options = {}) {
  const errors = []
  const store = createStore({ onError: (error) => errors.push(error), ...options })
  onTestFinished(() => {
    store.discard()
    expect(errors).toEqual([])
  })
  let handles
  const TestDomain = defineDomain({
    name: 'TestDomain',
    impl: (domain) => {
      handles = build(domain)
      return {}
    },
  })
  store.getDomain(TestDomain())
  store.igniteDomain(TestDomain())
  return { ...handles, store, send: store.send, errors }
}

/** A title and the rows a, b and c under `undoable`. `Do` and `Quietly` apply any action; history ignores the second. */
export function editor(options = {}, more = () => ({})) {
  const made = setUp((domain) => {
    const Rows = collection(domain, {
      name: 'Rows',
      key: (row) => row.id,
      default: options.rows ?? [...'abc'].map((id) => ({ id })),
      schema: options.schema,
    })
    const Title = domain.state({ name: 'Title', default: '' })
    const TitleQuery = domain.query({ name: 'TitleQuery', impl: ({ get }) => get(Title()) })
    const Type = domain.command({ name: 'TypeCommand', impl: (_, text) => Title().new(text) })
    const Do = domain.command({ name: 'DoCommand', impl: (_, action) => action })
    const Quietly = domain.command({ name: 'QuietlyCommand', impl: (_, action) => action })
    const { query, command } = undoable(domain, { states: [Rows, Title], ignore: [Quietly], ...options })
    const handles = { Rows, Title, TitleQuery, Type, Do, Quietly, ...query, ...command }
    return { ...handles, ...more(domain, handles) }
  })
  const { store, Rows } = made
  return {
    ...made,
    undo: () => store.send(made.UndoCommand()),
    redo: () => store.send(made.RedoCommand()),
    title: () => store.query(made.TitleQuery()),
    order: () => store.query(Rows.keys()).join(''),
    row: (id) => store.query(Rows.item(id)),
    steps: () => store.query(made.StepsQuery()),
    can: () => [store.query(made.CanUndoQuery()), store.query(made.CanRedoQuery())],
    otherTab: {
      put: (row) =>
        store.send(
          withOrigin('storage', applyChanges([{ kind: 'updated', target: Rows, key: row.id, after: row }])),
        ),
      remove: (key) =>
        store.send(withOrigin('storage', applyChanges([{ kind: 'removed', target: Rows, key }]))),
    },
  }
}
