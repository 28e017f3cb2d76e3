import { chosen, digits, options, printTable, runRounds, time } from '../harness.js'
import { libraries as graphLibraries } from './libraries.js'

export function run() {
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
