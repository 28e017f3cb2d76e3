const WARM_UP_MS = 250
const SAMPLE_MS = 40
const SAMPLES = 9

function timeOf(step, count) {
  const start = performance.now()
  for (let index = 0; index < count; index++) step()
  return performance.now() - start
}

/**
 * The time of one step in milliseconds, after a warm-up. It is the fastest of several samples, since other work on
 * the machine only ever adds time. A sample is long enough to include its share of garbage collection.
 */
export function measure(step) {
  let count = 1
  for (let spent = 0; spent < WARM_UP_MS;) {
    const time = timeOf(step, count)
    spent += time
    if (time < SAMPLE_MS) count *= 2
  }
  return Math.min(...Array.from({ length: SAMPLES }, () => timeOf(step, count) / count))
}

export function heapUsed() {
  globalThis.gc()
  globalThis.gc()
  return process.memoryUsage().heapUsed
}
