// Measures one library on every shape, and prints the results as JSON.
import { heapUsed, measure } from '../measure.js'
import { libraries } from './libraries.js'
import { pairs, shapes } from './shapes.js'

const CHECKED_STEPS = 130
const WEIGHED_PAIRS = 20_000

const { library, scale, only } = JSON.parse(process.argv[2])
const mount = await libraries[library]()
const results = {}
let checksum = 0
const onValue = (value) => {
  checksum = (checksum + value) | 0
}

function stepOf(shape) {
  let count, batch
  const { write, writeAll } = mount((tools) => {
    const graph = shape(tools, scale)
    count = graph.sources.length
    batch = graph.batch
    return graph
  }, onValue)
  let steps = 0
  return () => {
    const value = ++steps & 0xfffff
    if (batch) writeAll([value, value * 2, value * 3, value * 5])
    else write(steps % count, value + count)
  }
}

function run(name, step, checkedStep = step) {
  checksum = 0
  for (let index = 0; index < (name === 'create' ? 1 : CHECKED_STEPS); index++) checkedStep()
  results[name] = { checksum, value: measure(step) }
}

const wanted = (name) => only === undefined || only.includes(name)
const create = (count) => mount((tools) => pairs(tools, count), onValue)

for (const [name, shape] of Object.entries(shapes)) if (wanted(name)) run(name, stepOf(shape))

if (wanted('create')) {
  const step = () => create(1000 * scale)
  run('create', step, () => {
    const { write } = step()
    checksum = 0
    write(7, 41)
  })
}

if (wanted('heap')) {
  // V8 may hold on to the last graphs that `create` made. Their release must not count against those weighed.
  const ballast = create(WEIGHED_PAIRS)
  const before = heapUsed()
  const { write } = create(WEIGHED_PAIRS)
  const value = (heapUsed() - before) / WEIGHED_PAIRS
  checksum = 0
  ballast.write(7, 41)
  write(7, 41)
  results.heap = { checksum, value }
}

console.log(JSON.stringify(results))
