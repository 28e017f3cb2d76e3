// What the suites share: the options, the rounds and the tables.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'

export const { values: options, positionals: suites } = parseArgs({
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
export function runRounds(worker, jobs) {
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
export function chosen(libraries, baseline) {
  const peers = options.peers?.split(',')
  return Object.keys(libraries).filter((name) => !peers || ['ambit', baseline, ...peers].includes(name))
}

export function printTable(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)))
  const lines = rows.map((row) =>
    row.map((cell, i) => (i ? cell.padStart(widths[i]) : cell.padEnd(widths[i]))),
  )
  console.log(`\n${title}\n${lines.map((line) => line.join('  ')).join('\n')}`)
}

export const digits = (value) => Number(value.toPrecision(3)).toString()
export const time = (ms) => (ms < 1 ? `${digits(ms * 1000)} µs` : `${digits(ms)} ms`)
