import { chosen, digits, options, printTable, runRounds, time } from '../harness.js'
import { libraries as boardLibraries } from './libraries.js'

export function run() {
  const sizes = options.rows.split(',').map(Number)
  const libraries = chosen(boardLibraries, '@tanstack/db')
  const results = runRounds(
    'board/worker.js',
    sizes.flatMap((size) => libraries.map((library) => ({ library, size }))),
  )
  const row = (name, size) => {
    const values = results.filter((result) => result.size === size).map(({ figures }) => figures[name])
    const cell = (value, index) => (index ? `${time(value)} (${digits(value / values[0])}×)` : time(value))
    return [`${name}, ${size} rows`, ...values.map(cell)]
  }
  printTable('The board, with each time over that of Ambit', [
    ['', ...libraries],
    ...['update', 'put', 'load'].flatMap((name) => sizes.map((size) => row(name, size))),
  ])
  const own = results.filter(({ library }) => library === 'ambit').map(({ figures }) => figures)
  for (const name of ['update', 'put']) {
    const growth = own.at(-1)[name] / own[0][name]
    console.log(`Ambit's ${name} at ${sizes.at(-1)} rows over its own at ${sizes[0]}: ${growth.toFixed(2)}`)
  }
}
