import { spawnSync } from 'node:child_process'
import { digits, printTable } from '../harness.js'

/** Prints what size-limit measures, whether or not it is within the limits that CI holds it to. */
export function run() {
  const cwd = new URL('../../checks', import.meta.url)
  const { stdout, stderr } = spawnSync(process.execPath, ['node_modules/size-limit/bin.js', '--json'], {
    cwd,
  })
  const bundles = stdout.length > 0 ? JSON.parse(stdout) : {}
  if (!Array.isArray(bundles)) throw new Error(`size-limit failed: ${bundles.error ?? stderr}`)
  printTable('Bundles, minified and gzipped', [
    ['', 'size'],
    ...bundles.map(({ name, size }) => [name, `${digits(size / 1000)} kB`]),
  ])
}
