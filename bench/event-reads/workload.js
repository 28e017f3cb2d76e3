// It runs in Node and in a page, so it imports nothing.
export const EVENTS_PER_SUBJECT = 100
const SUBJECTS_READ = 100

/** Subjects take turns, so the events of each are spread over the whole store. */
async function fill(store, subjects) {
  const size = subjects * EVENTS_PER_SUBJECT
  for (let start = 0; start < size; start += 5000) {
    await store.append(
      Array.from({ length: Math.min(5000, size - start) }, (_, index) => ({
        subject: `/accounts/${(start + index) % subjects}`,
        type: 'account.credited',
        data: { cents: 1, memo: `Payment ${start + index}` },
      })),
    )
  }
}

/** The median, which a collection of garbage does not move. */
async function timeOfRead(store, subjects, round) {
  const times = []
  for (let index = 0; index < SUBJECTS_READ; index++) {
    const subject = `/accounts/${((round * SUBJECTS_READ + index) * 7919) % subjects}`
    const start = performance.now()
    let cents = 0
    for await (const { data } of store.read(subject)) cents += data.cents
    times.push(performance.now() - start)
    if (cents !== EVENTS_PER_SUBJECT) throw new Error(`${subject} gave ${cents} events.`)
  }
  return times.sort((a, b) => a - b)[SUBJECTS_READ / 2]
}

/** The best time to read one subject, for each size. Each round reads other subjects. */
export async function measureReads(open, sizes, rounds) {
  const stores = []
  for (const size of sizes) {
    const entry = { store: await open(size), subjects: Math.ceil(size / EVENTS_PER_SUBJECT), best: Infinity }
    await fill(entry.store, entry.subjects)
    stores.push(entry)
  }
  for (let round = 0; round < rounds * 4; round++) {
    for (const entry of stores)
      entry.best = Math.min(entry.best, await timeOfRead(entry.store, entry.subjects, round))
  }
  await Promise.all(stores.map(({ store }) => store.close()))
  return stores.map(({ best }) => best)
}
