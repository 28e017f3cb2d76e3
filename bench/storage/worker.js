// Measures changes to a list of one size, with undo and one storage on, and prints the results as JSON.
import 'fake-indexeddb/auto'
import { deepStrictEqual } from 'node:assert'
import { createHash } from 'node:crypto'
import { collection, createStore, defineDomain } from '@ambit/core'
import { undoable } from '@ambit/history'
import * as ambit from '@ambit/persist'
import { randomInts } from '../random.js'

// Fixed counts, so that every storage ends with the same rows.
const WARM_UP_SAMPLES = 5
const SAMPLES = 9
const STEPS = 200

const { library, size } = JSON.parse(process.argv[2])
const random = randomInts(7)

const ListDomain = defineDomain({
  name: 'ListDomain',
  impl(domain) {
    const Rows = collection(domain, { name: 'Rows', key: (row) => row.id })
    const history = undoable(domain, { states: [Rows] })
    ambit.persist(domain, { states: { rows: Rows } })
    const command = (name, impl) => domain.command({ name, impl: (_, arg) => impl(arg) })
    return {
      query: { RowsQuery: Rows.items, PageQuery: Rows.page },
      command: {
        ...history.command,
        FillCommand: command('FillCommand', (rows) => Rows.replace(rows)),
        PutCommand: command('PutCommand', (row) => Rows.put(row)),
        InsertCommand: command('InsertCommand', (row) => Rows.insert(row, { index: random(size) })),
        MoveCommand: command('MoveCommand', (id) => Rows.move(id, { index: random(size) })),
        RemoveCommand: command('RemoveCommand', (id) => Rows.remove(id)),
      },
    }
  },
})

let written = 0
const storage = ambit[library]('bench')
const counting = {
  ...storage,
  connect(key, listener) {
    const connection = storage.connect(key, listener)
    const count = (changes) => ((written += changes.size), changes)
    return {
      ...connection,
      update: (names, decide) => connection.update(names, (found) => count(decide(found))),
    }
  },
}

async function open() {
  const store = createStore({
    externs: [ambit.StorageExtern.impl(counting)],
    onError(error) {
      console.error(error)
      process.exit(1)
    },
  })
  const list = store.getDomain(ListDomain())
  store.subscribeQuery(list.query.PageQuery({ offset: 0, limit: 50 }), () => {})
  store.igniteDomain(ListDomain())
  await store.settled()
  return { store, ...list, rows: () => store.query(list.query.RowsQuery()) }
}

async function timeOf(run) {
  const start = performance.now()
  await run()
  return performance.now() - start
}

const { store, command, rows } = await open()
const save = (action) => (store.send(action), store.settled())
const rowOf = (id, title) => ({ id: `row-${id}`, title, open: true })
const results = {}

function note(name, value, shown = rows()) {
  results[name] = { value, checksum: createHash('sha256').update(JSON.stringify(shown)).digest('hex') }
}

const first = Array.from({ length: size }, (_, index) => rowOf(index, `Task ${index}`))
note('save every row', await timeOf(() => save(command.FillCommand(first))))

let turn = 0
const steps = {
  edit: () => command.PutCommand(rowOf(random(size), `Edit ${turn}`)),
  'insert or remove': () =>
    turn % 2 ? command.InsertCommand(rowOf('new', 'New')) : command.RemoveCommand('row-new'),
  move: () => command.MoveCommand(`row-${random(size)}`),
  'undo or redo': () => (turn % 2 ? command.UndoCommand() : command.RedoCommand()),
}
for (const [name, step] of Object.entries(steps)) {
  let most = 0
  async function sample() {
    for (let index = 0; index < STEPS; index++) {
      turn++
      written = 0
      await save(step())
      most = Math.max(most, written)
    }
  }
  const times = []
  while (times.length < WARM_UP_SAMPLES + SAMPLES) times.push((await timeOf(sample)) / STEPS)
  // Other work on the machine only ever adds time.
  note(name, Math.min(...times.slice(WARM_UP_SAMPLES)))
  note(`${name}: records`, most, most)
}

let reopened
const loadTime = await timeOf(async () => (reopened = await open()))
deepStrictEqual(reopened.rows(), rows())
note('load every row', loadTime)

console.log(JSON.stringify(results))
