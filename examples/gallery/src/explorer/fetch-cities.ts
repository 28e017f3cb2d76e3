import { CITY_FILE, type CityBatch } from './city-file'

/** Gives the batches of the city file as they arrive. */
export async function* fetchCities(): AsyncIterable<CityBatch> {
  const response = await fetch(`/${CITY_FILE}`)
  if (!response.ok || response.body === null) throw new Error(`The server answered ${response.status}.`)
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader()
  try {
    let rest = ''
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const lines = (rest + chunk.value).split('\n')
      rest = lines.pop()!
      for (const line of lines) {
        yield JSON.parse(line) as CityBatch
        // A chunk may hold the whole file. Between batches, the page gets a turn to paint its progress.
        await new Promise((resolve) => setTimeout(resolve))
      }
    }
  } finally {
    await reader.cancel()
  }
}
