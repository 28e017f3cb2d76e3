import { digits, options, printTable, runRounds, time } from '../harness.js'

export function run() {
  const size = Math.ceil(10_000 * Number(options.scale))
  const jobs = ['ambit', 'n-domain'].map((library) => ({ library, size }))
  const [ours, theirs] = runRounds('aggregates/worker.js', jobs).map(({ figures }) => figures)
  printTable(`Rebuilding an aggregate from ${size} events, with no snapshot`, [
    ['from', 'ambit', 'n-domain', 'times faster'],
    ...Object.keys(ours).map((name) => [
      name,
      time(ours[name]),
      time(theirs[name]),
      digits(theirs[name] / ours[name]),
    ]),
  ])
}
