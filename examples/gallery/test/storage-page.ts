// Runs in the browser: a small app on real storage, which the storage tests drive through `window.app`.
import { collection, createStore, defineDomain } from '@ambit/core'
import { indexedDbStorage, persist, StorageExtern, webStorage } from '@ambit/persist'

const query = new URLSearchParams(location.search)
const version = Number(query.get('version') ?? 1)
const migrate = query.has('broken') ? () => JSON.parse('{') : (old) => old

const NotesDomain = defineDomain({
  name: 'NotesDomain',
  impl: (domain) => {
    const Notes = collection(domain, { name: 'Notes', key: (note) => note.id })
    const migrations = version > 1 ? { 2: migrate } : {}
    const saved = persist(domain, { states: { notes: Notes }, version, migrations })
    return {
      query: { ...saved.query, NotesQuery: Notes.items },
      command: { PutCommand: domain.command({ name: 'PutCommand', impl: (_, note) => Notes.put(note) }) },
    }
  },
})

const reported = []
const storage = query.has('web') ? webStorage('notes') : indexedDbStorage('notes')
const store = createStore({
  externs: [StorageExtern.impl(storage)],
  onError: (error) => reported.push(error.code),
})
const notes = store.getDomain(NotesDomain())
store.igniteDomain(NotesDomain())

const answer = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error)
  })

/** Reaches the database directly, past the library. */
async function withRecords(ask) {
  const database = await answer(indexedDB.open('notes'))
  const result = await answer(ask(database.transaction('records', 'readwrite').objectStore('records')))
  database.close()
  return result
}

window.app = {
  records: () => withRecords((records) => records.getAll()),
  corrupt: (name) => withRecords((records) => records.put('1 {"ambit":1,"val', ['NotesDomain', name])),
  /** Holds a connection that does not give way, with an upgrade waiting behind it. */
  async block() {
    const database = await answer(indexedDB.open('notes'))
    window.app.unblock = () => database.close()
    const upgrade = indexedDB.open('notes', 2)
    upgrade.onupgradeneeded = () => upgrade.transaction.abort()
    upgrade.onerror = (event) => event.preventDefault()
    await new Promise((resolve) => (upgrade.onblocked = resolve))
  },
  put: (id, text = '') => store.send(notes.command.PutCommand({ id, text })),
  clear: () => storage.clear(),
  async look() {
    await store.settled()
    return {
      ids: store
        .query(notes.query.NotesQuery())
        .map(({ id }) => id)
        .join(''),
      status: store.query(notes.query.StatusQuery()),
      reported,
    }
  },
}
