// Runs the built packages beside their peers. See docs/performance.md for the method and the options.
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { libraries as boardLibraries } from './board/libraries.js'
import { libraries as graphLibraries } from './graphs/libraries.js'

const { values: options, positionals: suites } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '5' },
    peers: { type: 'string' },
    shapes: { type: 'string' },
    scale: { type: 'string', default: '1' },
    rows: { type: 'string', default: '10000,100000' },
  },
})

/** Runs each job in a process of its own, in interleaved rounds. Returns the best of each figure, by job. */
function runRounds(worker, jobs) {
  const path = fileURLToPath(new URL(worker, import.meta.url))
  const env = { ...process.env, NODE_ENV: 'production' }
  const runs = jobs.map(() => [])
  for (let round = 1; round <= Number(options.rounds); round++) {
    console.error(`${worker}: round ${round} of ${options.rounds}`)
    jobs.forEach((job, index) => {
      const output = execFileSync(process.execPath, ['--expose-gc', path, JSON.stringify(job)], { env })
      runs[index].push(JSON.parse(output))
    })
  }
  return jobs.map((job, index) => {
    const reference = runs[jobs.findIndex((other) => other.size === job.size)][0]
    const figures = Object.keys(reference).map((name) => {
      if (runs[index].some((run) => run[name].checksum !== reference[name].checksum)) {
        throw new Error(`${job.library} and ${jobs[0].library} computed different results for ${name}.`)
      }
      return [name, Math.min(...runs[index].map((run) => run[name].value))]
    })
    return { ...job, figures: Object.fromEntries(figures) }
  })
}

/** Ambit, the baseline, and the peers that were asked for. */
function chosen(libraries, baseline) {
  const peers = options.peers?.split(',')
  return Object.keys(libraries).filter((name) => !peers || ['ambit', baseline, ...peers].includes(name))
}

function printTable(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)))
  const lines = rows.map((row) =>
    row.map((cell, i) => (i ? cell.padStart(widths[i]) : cell.padEnd(widths[i]))),
  )
  console.log(`\n${title}\n${lines.map((line) => line.join('  ')).join('\n')}`)
}

const digits = (value) => Number(value.toPrecision(3)).toString()
const time = (ms) => (ms < 1 ? `${digits(ms * 1000)} µs` : `${digits(ms)} ms`)

function graphs() {
  const baseline = 'alien-signals'
  const only = options.shapes?.split(',')
  const jobs = chosen(graphLibraries, baseline).map((library) => ({
    library,
    only,
    scale: Number(options.scale),
  }))
  const results = runRounds('graphs/worker.js', jobs)
  const base = results.find(({ library }) => library === baseline).figures
  const shapes = Object.keys(base).filter((name) => name !== 'heap')
  const mean = (figures) =>
    shapes.reduce((product, name) => product * (figures[name] / base[name]), 1) ** (1 / shapes.length)
  const ratios = (name) => results.map(({ figures }) => (figures[name] / base[name]).toFixed(2))

  printTable(`Graphs, over ${baseline} (lower is better)`, [
    ['', ...results.map(({ library }) => library), `${baseline} itself`],
    ...shapes.map((name) => [name, ...ratios(name), time(base[name])]),
    ['geometric mean', ...results.map(({ figures }) => mean(figures).toFixed(2)), ''],
    ...(base.heap ? [['heap', ...ratios('heap'), `${digits(base.heap)} B`]] : []),
  ])
}

function board() {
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

const all = { graphs, board }
for (const suite of suites)
  if (!(suite in all)) throw new Error(`There is no suite "${suite}". Choose graphs or board.`)
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`)
for (const suite of suites.length > 0 ? suites : Object.keys(all)) all[suite]()
