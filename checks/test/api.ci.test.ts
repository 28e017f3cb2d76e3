// The reports in checks/api are the public API. After a change that is meant, run `pnpm api`.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import { expect, it } from 'vitest'
import { entries, root } from '../../scripts/packages.js'
import { temporaryFolder } from './outside.ts'
import { reportOf, reports } from './reports.ts'

const folderOf = ({ name }) => join(root, 'packages', name)
const typesOf = (entry) => join(folderOf(entry), entry.files.import.replace(/js$/, 'd.ts'))
const silent = { default: { logLevel: 'none', addToApiReportFile: false } }

function configOf(entry, reportFolder) {
  const compilerOptions = { target: 'es2022', module: 'preserve', strict: true, types: [] }
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folderOf(entry), 'package.json'),
    configObject: {
      projectFolder: folderOf(entry),
      mainEntryPointFilePath: typesOf(entry),
      newlineKind: 'lf',
      compiler: {
        skipLibCheck: true,
        overrideTsconfig: { compilerOptions, files: entries.map(typesOf) },
      },
      apiReport: {
        enabled: true,
        reportFileName: reportOf(entry),
        reportFolder,
        reportTempFolder: join(reportFolder, 'temp'),
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: silent,
        extractorMessageReporting: silent,
        tsdocMessageReporting: silent,
      },
    },
  })
}

let compilerState
it.each(entries)('$specifier has the API of its report', async (entry) => {
  const folder = temporaryFolder()
  const config = configOf(entry, folder)
  compilerState ??= CompilerState.create(config, { additionalEntryPoints: entries.map(typesOf) })
  Extractor.invoke(config, {
    compilerState,
    localBuild: true,
    messageCallback: (one) => (one.handled = true),
  })
  const [, declarations] = /```ts\n(.*)```/s.exec(readFileSync(join(folder, reportOf(entry)), 'utf8'))
  const code = declarations.replace(/^ *\/\/.*\n/gm, '').trim()
  await expect(`# ${entry.specifier}\n\n\`\`\`ts\n${code}\n\`\`\`\n`).toMatchFileSnapshot(
    join(reports, reportOf(entry)),
  )
})

it('has lost no entry point that has a report', () => {
  expect(entries.map(reportOf)).toEqual(expect.arrayContaining(readdirSync(reports)))
})
