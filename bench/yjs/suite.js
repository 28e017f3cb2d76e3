import { digits, options, printTable, runRounds, time } from '../harness.js'

export function run() {
  // A tenth of the smallest size too, so that the table shows whether the cost is flat.
  const given = options.rows.split(',').map(Number)
  const sizes = [Math.ceil(Math.min(...given) / 10), ...given]
  const jobs = sizes.flatMap((size) => ['ambit', 'yjs'].map((library) => ({ library, size })))
  const results = runRounds('yjs/worker.js', jobs)
  const figures = (library, size) =>
    results.find((job) => job.library === library && job.size === size).figures

  const row = (name, size) => {
    const [ours, theirs] = [figures('ambit', size)[name], figures('yjs', size)[name]]
    const show = name.endsWith('size') ? (bytes) => `${bytes} B` : time
    return [`${name}, ${size} rows`, show(ours), show(theirs), digits(ours / theirs)]
  }
  printTable('One edit, made and delivered to a peer, beside bare Yjs with a Y.Map for each row', [
    ['', 'ambit', 'yjs', 'ratio'],
    ...Object.keys(results[0].figures).flatMap((name) => sizes.map((size) => row(name, size))),
  ])
}
