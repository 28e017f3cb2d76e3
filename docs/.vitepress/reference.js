// Makes the API reference in docs/reference from the source: one page for each entry point.
import { join } from 'node:path'
import { Application, ReflectionKind } from 'typedoc'
import { entries, root } from '../../scripts/packages.js'

const app = await Application.bootstrapWithPlugins({
  name: 'API reference',
  entryPoints: entries.map(({ source }) => source),
  tsconfig: join(root, 'tsconfig.json'),
  skipErrorChecking: true,
  excludeExternals: true,
  excludePrivate: true,
  disableSources: true,
  readme: 'none',
  out: join(root, 'docs/reference'),
  plugin: ['typedoc-plugin-markdown'],
  router: 'module',
  entryFileName: 'index',
  flattenOutputFiles: true,
  hideBreadcrumbs: true,
  hidePageHeader: true,
  useCodeBlocks: true,
  expandParameters: true,
  sanitizeComments: true,
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  groupOrder: ['Functions', 'Variables', 'Classes', '*'],
  validation: { notExported: false },
})

const project = await app.convert()
if (project === undefined) throw new Error('TypeDoc could not read the source.')
// TypeDoc names a module by its path, such as core/src/modules.
for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
  module.name = `@ambit/${module.name.replace('/src', '')}`
}
await app.generateOutputs(project)
