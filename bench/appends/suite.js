// Appends on PostgreSQL, one event at a time, beside plain INSERTs of the same rows. `--scale` sets how many.
import { digits, options, printTable, runRounds } from '../harness.js'
import { importScript } from '../import-script.js'

export async function run() {
  const { startPostgres } = await importScript('postgres.ts')
  const postgres = await startPostgres()
  const size = 16 * Math.ceil(250 * Number(options.scale))
  try {
    const jobs = ['ambit', 'insert'].map((library) => ({ library, size, url: postgres.url }))
    const [ours, theirs] = runRounds('appends/worker.js', jobs).map(({ figures }) => figures)
    const rate = (ms) => String(Math.round(1000 / ms))
    printTable(
      'Events a second on PostgreSQL, beside INSERTs into a table with the same columns and indexes',
      [
        ['', 'ambit', 'INSERT', 'ratio'],
        ...Object.keys(ours).map((name) => [
          name,
          rate(ours[name]),
          rate(theirs[name]),
          digits(theirs[name] / ours[name]),
        ]),
      ],
    )
  } finally {
    await postgres.stop()
  }
}
