import { fileURLToPath } from 'node:url'
import { Linter } from 'eslint'
import { expect, it } from 'vitest'
import { importDirections } from '../import-directions.js'

const root = fileURLToPath(new URL('../..', import.meta.url))
const config = {
  plugins: { ambit: { rules: { importDirections } } },
  rules: { 'ambit/importDirections': 'error' },
}

it.each([
  ['packages/core/src/store/a.js', '../graph/node', undefined],
  ['packages/core/src/graph/a.js', '../errors', undefined],
  ['packages/core/src/graph/a.js', '../domain/state', 'The layer graph may not import from domain.'],
  ['packages/core/src/store/a.js', '../collection/tree', 'The layer store may not import from collection.'],
  ['packages/core/src/graph/a.js', 'rxjs', 'The graph imports no library.'],
  ['packages/core/src/store/a.js', 'react', '@ambit/core may not import react.'],
  ['packages/react/src/a.js', '@ambit/core', undefined],
  ['packages/react/src/a.js', '../../core/src/graph/node', 'Import a public entry point of @ambit/core.'],
  ['packages/core/test/a.js', '../src/graph/node', 'Import a public entry point of @ambit/core.'],
  ['examples/gallery/src/a.js', '@ambit/core/src/graph/node', 'Import a public entry point of the package.'],
])('in %s, an import of %s gets: %s', (file, specifier, message) => {
  const messages = new Linter({ cwd: root }).verify(`import '${specifier}'`, config, root + file)
  expect(messages.map((found) => found.message)).toEqual(message ? [message] : [])
})
