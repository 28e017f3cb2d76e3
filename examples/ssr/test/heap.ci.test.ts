import { setTimeout } from 'node:timers/promises'
import { expect, it } from 'vitest'
import { listen, renderers } from './http.ts'

async function heapAfter(count, request) {
  let sent = 0
  const client = async () => {
    while (sent++ < count) expect(await request(`user-${sent}`)).toContain('<td>IC ')
  }
  await Promise.all(Array.from({ length: 250 }, client))
  for (let round = 0; round < 3; round++) await setTimeout(20).then(globalThis.gc)
  return process.memoryUsage().heapUsed
}

it.each(renderers)(
  'has its heap back after 10,000 requests with %s',
  { timeout: 300_000 },
  async (name, renderPage) => {
    const { request } = await listen(renderPage)
    // The compiler takes about 1 MB over the first 3,000.
    const warm = await heapAfter(3_000, request)
    const growth = (await heapAfter(10_000, request)) - warm
    console.log(
      `With ${name}, the heap of ${(warm / 1e6).toFixed(1)} MB grew by ${(growth / 1e6).toFixed(2)} MB.`,
    )
    // One store that stayed would weigh over 10 kB. This allows a request 200 bytes, for the compiler's own growth.
    expect(growth).toBeLessThan(2e6)
  },
)
