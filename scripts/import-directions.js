import { readFileSync } from 'node:fs'
import { dirname, relative, resolve, sep } from 'node:path'

const root = resolve(import.meta.dirname, '..')

/** The Ambit packages that each may import. Those not listed may import the core alone. */
const AMBIT_IMPORTS = {
  core: [],
  ddd: [],
  events: ['@ambit/core', '@ambit/ddd'],
  server: ['@ambit/events'],
  remesh: ['core', 'react', 'vue', 'history', 'logger', 'devtools', 'yjs'].map((name) => `@ambit/${name}`),
}

/** A package's source may import the libraries that its users get with it. */
function mayImport(name, specifier) {
  // The other packages run in browsers too.
  if (specifier.startsWith('node:')) return name === 'server'
  const library = /^(@[^/]+\/)?[^/]+/.exec(specifier)[0]
  if (library.startsWith('@ambit/') && !(AMBIT_IMPORTS[name] ?? ['@ambit/core']).includes(library))
    return false
  const manifest = JSON.parse(readFileSync(resolve(root, 'packages', name, 'package.json'), 'utf8'))
  return library in { ...manifest.dependencies, ...manifest.peerDependencies }
}

/** The layers of the core, from the bottom up. A file may import from its own folder and from lower layers. */
const LAYERS = [
  ['errors'],
  ['graph'],
  ['domain'],
  ['store'],
  ['collection', 'async'],
  ['snapshot'],
  ['modules', 'serialize'],
  ['testing', 'index'],
]

function locate(file) {
  const [top, name, folder, layer] = relative(root, file).split(sep)
  const inPackage = top === 'packages'
  return {
    package: inPackage ? name : undefined,
    layer: inPackage && folder === 'src' ? layer?.split('.')[0] : undefined,
  }
}

const heightOf = (layer) => LAYERS.findIndex((names) => names.includes(layer))

/** Says what is wrong with an import, if anything is. */
function faultOf(file, specifier) {
  const from = locate(file)
  if (!specifier.startsWith('.')) {
    if (/^@ambit\/[^/]+\/(src|dist)\b/.test(specifier)) return 'Import a public entry point of the package.'
    if (from.layer === undefined) return undefined
    if (from.package === 'core' && from.layer === 'graph') return 'The graph imports no library.'
    if (specifier === 'devalue' && from.layer !== 'serialize')
      return 'Only @ambit/core/serialize imports devalue.'
    return mayImport(from.package, specifier)
      ? undefined
      : `@ambit/${from.package} may not import ${specifier}.`
  }

  const to = locate(resolve(dirname(file), specifier))
  if (to.layer !== undefined && (to.package !== from.package || from.layer === undefined)) {
    return `Import a public entry point of @ambit/${to.package}.`
  }
  if (from.layer === undefined) return undefined
  if (to.layer === undefined) return "A package's source imports nothing from outside its src folder."
  if (from.package !== 'core' || to.layer === from.layer) return undefined
  const isLower = heightOf(to.layer) >= 0 && heightOf(to.layer) < heightOf(from.layer)
  return isLower ? undefined : `The layer ${from.layer} may not import from ${to.layer}.`
}

/** An ESLint rule for the directions in docs/architecture.md. */
export const importDirections = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const check = ({ source }) => {
      const message = typeof source?.value === 'string' ? faultOf(context.filename, source.value) : undefined
      if (message !== undefined) context.report({ node: source, message })
    }
    const kinds = [
      'ImportDeclaration',
      'ImportExpression',
      'ExportNamedDeclaration',
      'ExportAllDeclaration',
      'TSImportType',
    ]
    return Object.fromEntries(kinds.map((kind) => [kind, check]))
  },
}
