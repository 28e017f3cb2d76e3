// Runs the built packages beside their peers. See docs/performance.md for the method and the options.
import { existsSync, readdirSync } from 'node:fs'
import { cpus } from 'node:os'
import { suites } from './harness.js'

const moduleOf = (suite) => new URL(`${suite}/suite.js`, import.meta.url)
const all = readdirSync(import.meta.dirname).filter((folder) => existsSync(moduleOf(folder)))
for (const suite of suites)
  if (!all.includes(suite)) throw new Error(`There is no suite "${suite}". Choose from ${all.join(', ')}.`)

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`)
for (const suite of suites.length > 0 ? suites : all) await (await import(moduleOf(suite))).run()
