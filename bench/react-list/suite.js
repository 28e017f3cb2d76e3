import { join } from 'node:path'
import { build } from 'vite'
import { chosen, digits, options, printTable, runRounds, time } from '../harness.js'
import { importScript } from '../import-script.js'
import { libraries } from './libraries.js'

export async function run() {
  const { findChromium, HOW_TO_GET_CHROMIUM } = await importScript('chromium.ts')
  const executablePath = findChromium()
  if (executablePath === undefined) throw new Error(HOW_TO_GET_CHROMIUM)

  const outDir = join(import.meta.dirname, 'dist')
  await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      outDir,
      lib: {
        entry: join(import.meta.dirname, 'page.js'),
        formats: ['iife'],
        name: 'page',
        fileName: () => 'page.js',
      },
    },
  })

  const shared = { size: 1000 * Number(options.scale), script: join(outDir, 'page.js'), executablePath }
  const jobs = chosen(libraries, 'jotai').map((library) => ({ library, ...shared }))
  const results = runRounds('react-list/worker.js', jobs)
  const own = results[0].figures
  printTable(`A React list of ${shared.size} rows in Chromium, with each time over that of Ambit`, [
    ['', ...results.map(({ library }) => library)],
    ...Object.keys(own).map((name) => [
      name,
      ...results.map(({ figures }) => `${time(figures[name])} (${digits(figures[name] / own[name])}×)`),
    ]),
  ])
}
