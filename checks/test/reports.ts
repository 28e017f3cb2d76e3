import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../scripts/packages.js'

export const reports = join(root, 'checks/api')

export const reportOf = ({ specifier }) => `${specifier.replace('@ambit/', '').replaceAll('/', '-')}.api.md`

/** The names of the functions that an entry point exports. */
export function functionsOf(entry) {
  const report = readFileSync(join(reports, reportOf(entry)), 'utf8')
  return [...new Set(report.match(/(?<=^export function )\w+/gm))]
}
