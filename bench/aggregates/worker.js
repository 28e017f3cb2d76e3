// Measures the rebuilding of one account, and prints the results as JSON.
import { measure } from '../measure.js'

const { library, size } = JSON.parse(process.argv[2])

/** After the opening: deposits, and a withdrawal for every two. */
const moves = Array.from({ length: size - 1 }, (_, index) => ({
  kind: index % 3 === 2 ? 'withdraw' : 'deposit',
  cents: 1 + ((index * 7919) % 1000),
}))

// `events` are plain data, as a store gives them. `rebuild(events)` gives the balance and the version.
const { events, rebuild, load } = await (await import(`./${library}.js`)).prepare(moves)
const rows = events.map((event) => JSON.stringify(event))
const parsed = rows.map((row) => JSON.parse(row))
const fromRows = () => rebuild(rows.map((row) => JSON.parse(row)))

async function measureAsync(step) {
  const times = []
  for (let sample = 0; sample < 25; sample++) {
    const start = performance.now()
    await step()
    times.push(performance.now() - start)
  }
  return Math.min(...times)
}

// n-domain has no store. The least that one would cost it is the parsing of its rows.
const fromStore = load ?? fromRows
console.log(
  JSON.stringify({
    'parsed events': { checksum: rebuild(parsed), value: measure(() => rebuild(parsed)) },
    'rows of JSON': { checksum: fromRows(), value: measure(fromRows) },
    'a store in memory': { checksum: await fromStore(), value: await measureAsync(fromStore) },
  }),
)
