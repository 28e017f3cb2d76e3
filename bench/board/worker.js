// Measures one library on a board of one size, and prints the results as JSON.
import { createHash } from 'node:crypto'
import { measure } from '../measure.js'
import { randomInts } from '../random.js'
import { libraries } from './libraries.js'

const WATCHED = 50
const CHECKED_STEPS = 24

const { library, size } = JSON.parse(process.argv[2])
const load = await libraries[library]()
const random = randomInts(7)

// The index makes every rank unique, since the libraries break ties in different ways.
const rankFor = (index) => random(1000) * size + index
const rows = Array.from({ length: size }, (_, index) => ({
  id: `row-${index}`,
  title: `Task ${index}`,
  rank: rankFor(index),
  open: random(2) === 0,
}))
const stride = Math.floor(size / WATCHED)
const watchedIds = Array.from({ length: WATCHED }, (_, index) => rows[index * stride].id)
const screen = { rows: {}, open: 0, top: [] }

const start = performance.now()
const { put, update } = await load([...rows], watchedIds, WATCHED, screen)
const loadTime = performance.now() - start

let steps = 0
/** Edits a random row, and one time in eight a watched one: in turn its title, whether it is open, and its rank. */
function step(write, rankOf = rankFor) {
  const index = ++steps % 8 === 0 ? random(WATCHED) * stride : random(size)
  const { id, title, rank, open } = rows[index]
  const kind = steps % 3
  rows[index] = {
    id,
    title: kind === 0 ? `Edit ${steps}` : title,
    rank: kind === 2 ? rankOf(index) : rank,
    open: kind === 1 ? !open : open,
  }
  write(rows[index], FIELDS[kind])
}

const FIELDS = ['title', 'open', 'rank']
const ways = { update: (row, field) => update(row.id, { [field]: row[field] }), put }

function checksum() {
  const fields = ({ id, title, rank, open }) => [id, title, rank, open]
  const shown = [watchedIds.map((id) => fields(screen.rows[id])), screen.open, screen.top.map(fields)]
  return createHash('sha256').update(JSON.stringify(shown)).digest('hex')
}

const results = { load: { checksum: checksum(), value: loadTime } }
for (const [name, write] of Object.entries(ways)) {
  // The checked steps move rows to the top, so that a library which missed them would show it.
  for (let index = 0; index < CHECKED_STEPS; index++) step(write, (row) => row - size)
  results[name] = { checksum: checksum() }
}
for (const [name, write] of Object.entries(ways)) results[name].value = measure(() => step(write))

console.log(JSON.stringify(results))
// Some peers keep timers running.
process.exit()
