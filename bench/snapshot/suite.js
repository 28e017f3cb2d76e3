import { digits, options, printTable, runRounds, time } from '../harness.js'

export function run() {
  const sizes = options.rows.split(',').map(Number)
  const jobs = sizes.flatMap((size) => ['ambit', 'JSON'].map((library) => ({ library, size })))
  const results = runRounds('snapshot/worker.js', jobs)
  const figures = (library, size) =>
    results.find((job) => job.library === library && job.size === size).figures

  const row = (name, size) => {
    const [ours, theirs] = [figures('ambit', size)[name], figures('JSON', size)[name]]
    return [`${name}, ${size} rows`, time(ours), time(theirs), digits(ours / theirs)]
  }
  printTable('Snapshots, beside JSON.stringify and JSON.parse of the same rows', [
    ['', 'ambit', 'JSON', 'ratio'],
    ...Object.keys(results[0].figures).flatMap((name) => sizes.map((size) => row(name, size))),
  ])
}
