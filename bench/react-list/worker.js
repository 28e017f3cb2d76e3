// Measures one library in a Chromium of its own, and prints the results as JSON.
import { chromium } from 'playwright-core'

const { library, size, script, executablePath } = JSON.parse(process.argv[2])
const browser = await chromium.launch({ executablePath })
try {
  const page = await browser.newPage()
  await page.addScriptTag({ path: script })
  const results = await page.evaluate((args) => globalThis.measureList(...args), [library, size])
  console.log(JSON.stringify(results))
} finally {
  await browser.close()
}
