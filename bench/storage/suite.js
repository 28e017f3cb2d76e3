import { digits, options, printTable, runRounds, time } from '../harness.js'

const STORAGES = ['memoryStorage', 'indexedDbStorage']
const STEPS = ['edit', 'insert or remove', 'move', 'undo or redo']

export function run() {
  const sizes = options.rows.split(',').map(Number)
  const results = runRounds(
    'storage/worker.js',
    sizes.flatMap((size) => STORAGES.map((library) => ({ library, size }))),
  )
  for (const storage of STORAGES) {
    const own = results.filter(({ library }) => library === storage).map(({ figures }) => figures)
    const row = (name, records = '') => [
      name,
      ...own.map((figures) => time(figures[name])),
      (own.at(-1)[name] / own[0][name]).toFixed(2),
      records,
    ]
    const written = (name) => digits(Math.max(...own.map((figures) => figures[`${name}: records`])))
    const title = storage === 'indexedDbStorage' ? `${storage} (on fake-indexeddb)` : storage
    printTable(`From the command to the end of its save, with undo and ${title}`, [
      ['', ...sizes.map((size) => `${size} rows`), 'last over first', 'most records written'],
      ...STEPS.map((name) => row(name, written(name))),
      row('save every row'),
      row('load every row'),
    ])
  }
}
