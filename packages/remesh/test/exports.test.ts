import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, it } from 'vitest'
import { require } from './libraries'

const ENTRIES = {
  remesh: '',
  'remesh/modules/list': 'modules/list',
  'remesh/modules/tree': 'modules/tree',
  'remesh/modules/async': 'modules/async',
  'remesh/modules/history': 'modules/history',
  'remesh-react': 'react',
  'remesh-logger': 'logger',
}
const sourceOf = (entry) => fileURLToPath(new URL(`../src/${ENTRIES[entry]}/index.ts`, import.meta.url))

const page = readFileSync(new URL('../../../docs/remesh.md', import.meta.url), 'utf8')
const listed = (start) =>
  [.../\n\n(.*?)\n\n/s.exec(page.slice(page.indexOf(start) - 2))[1].matchAll(/`(\w+)`/g)]
    .map(([, name]) => name)
    .sort()

it('has every runtime export of the reference packages, but for those that the page lists as internal', async () => {
  const missing = []
  for (const entry in ENTRIES) {
    const ours = await import(sourceOf(entry))
    for (const [name, value] of Object.entries(require(entry)))
      if (typeof ours[name] !== typeof value) missing.push(name)
  }
  expect(missing.sort()).toEqual(listed('These functions are internal'))
})

it('has every type of the reference packages, but for those that the page lists as internal', () => {
  const declarationOf = (entry) =>
    require.resolve(entry.replace('/modules', '/cjs/modules')).replace(/\.js$/, '.d.ts')
  const files = Object.keys(ENTRIES).flatMap((entry) => [declarationOf(entry), sourceOf(entry)])
  const program = ts.createProgram(files, {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    noLib: true,
    types: [],
  })
  const checker = program.getTypeChecker()
  const typesOf = (file) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .filter(
        (symbol) =>
          (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).flags &
          ts.SymbolFlags.Type,
      )
      .map(({ name }) => name)
  const missing = Object.keys(ENTRIES).flatMap((entry) => {
    const ours = typesOf(sourceOf(entry))
    return typesOf(declarationOf(entry)).filter((name) => !ours.includes(name))
  })
  expect(missing.sort()).toEqual(listed('These types are internal'))
})
