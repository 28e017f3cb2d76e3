import { collection, createStore, defineDomain } from '@ambit/core'
import { persist, StorageExtern } from '@ambit/persist'
import { expect, onTestFinished } from 'vitest'

export const row = (id, text = String(id)) => ({ id, text })
export const rows = (ids: string) => [...ids].map((id) => row(id))

/** A store with one domain that saves a collection and a state, as one tab of an app has. It is not ignited. */
export function coldTab(
  storage,
  { list = {}, title = {}, keepFor = undefined, states = undefined, ...options } = {},
) {
  const errors = []
  const externs = storage ? [StorageExtern.impl(storage)] : []
  const store = createStore({ externs, onError: (error) => errors.push(error) })
  let handles
  const NotesDomain = defineDomain({
    name: 'NotesDomain',
    keepFor,
    impl: (domain) => {
      const Notes = collection(domain, { name: 'Notes', key: (note) => note.id, ...list })
      const TitleState = domain.state({
        name: 'TitleState',
        ...(title.defer ? {} : { default: 'Untitled' }),
        ...title,
      })
      const saved = persist(domain, {
        states: states?.(Notes, TitleState) ?? { notes: Notes, title: TitleState },
        ...options,
      })
      handles = { domain, Notes, TitleState, ...saved.query, ...saved.command }
      return {}
    },
  })
  store.getDomain(NotesDomain())
  onTestFinished(() => {
    expect(errors).toEqual([])
    store.discard()
  })

  const tab = {
    store,
    errors,
    NotesDomain,
    get handles() {
      return handles
    },
    get Notes() {
      return handles.Notes
    },
    setTitle: (value) => handles.TitleState().new(value),
    clear: () => handles.ClearCommand(),
    notes: () => store.query(handles.Notes.items()),
    ids: () => store.query(handles.Notes.keys()).join(''),
    title: () => store.query(handles.TitleState()),
    status: () => store.query(handles.StatusQuery()),
    error: () => store.query(handles.ErrorQuery()),
    /** Takes the codes of what was reported. */
    reported: () => errors.splice(0).map((error) => error.code),
    async start() {
      store.igniteDomain(NotesDomain())
      await store.settled()
      return tab
    },
    async save(action) {
      store.send(action)
      await store.settled()
    },
  }
  return tab
}

export const openTab = (storage, options?) => coldTab(storage, options).start()

export async function settle(...tabs) {
  // What one tab saves gives the others more to do.
  for (let round = 0; round < 3; round++) for (const { store } of tabs) await store.settled()
}

async function withConnection(storage, key, use) {
  const connection = storage.connect(key, () => {})
  try {
    return await use(connection)
  } finally {
    connection.close()
  }
}

export const recordsOf = (storage, key = 'NotesDomain') =>
  withConnection(storage, key, async (connection) => Object.fromEntries(await connection.read(undefined)))

export const writeRecords = (storage, records, key = 'NotesDomain') =>
  withConnection(storage, key, (connection) => connection.update([], () => new Map(Object.entries(records))))

/** A view of a storage through which a test counts, holds up and fails operations, or withholds notices. */
export function controlled(storage) {
  let gate
  const control = {
    /** For each update that wrote something, the names of its records. */
    writes: [],
    reads: 0,
    readError: undefined,
    updateError: undefined,
    isDeaf: false,
    /** Holds back the answers to reads, and the start of updates, until the result is called. */
    hold() {
      let open
      gate = new Promise((resolve) => (open = resolve))
      return () => {
        gate = undefined
        open()
      }
    },
    clear: () => storage.clear(),
    connect(key, listener) {
      const connection = storage.connect(key, (notice) => control.isDeaf || listener(notice))
      return {
        close: connection.close,
        async read(names) {
          control.reads++
          if (control.readError) throw control.readError
          const records = await connection.read(names)
          await gate
          return records
        },
        async update(names, decide) {
          await gate
          if (control.updateError) throw control.updateError
          await connection.update(names, (found) => {
            const changes = decide(found)
            if (changes.size > 0) control.writes.push([...changes.keys()])
            return changes
          })
        },
      }
    },
  }
  return control
}

export const nextTurn = () => new Promise((resolve) => setImmediate(resolve))
export const diskFull = () => new DOMException('The quota has been exceeded.', 'QuotaExceededError')

export class Money {
  constructor(readonly cents) {}

  [Symbol.for('ambit.content')]() {
    return this.cents
  }

  static fromContent(cents) {
    return new Money(cents)
  }
}
