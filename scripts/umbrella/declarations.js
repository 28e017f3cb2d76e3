// The umbrella's types. They are emitted unchecked, which is quick, and needs none of the optional peers.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import ts from 'typescript'
import { entries, root, toUmbrella } from '../packages.js'

/** Node's resolution wants each relative import in full. */
function withExtensions(text, source, extension) {
  return text.replace(/(from |import\()(['"])(\.{1,2}(?:\/[^'"]*)?)\2/g, (_, before, quote, path) => {
    const isFolder = existsSync(join(dirname(source), path, 'index.ts'))
    return `${before}${quote}${path}${isFolder ? '/index' : ''}${extension}${quote}`
  })
}

export function emitDeclarations(outDir) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile)
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root)
  const program = ts.createProgram(
    entries.map(({ source }) => source),
    {
      ...options,
      paths: Object.fromEntries(entries.map(({ specifier, source }) => [specifier, [source]])),
      types: ['node'],
      typeRoots: [join(root, 'node_modules/@types')],
      noEmit: false,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
    },
  )
  const { diagnostics } = program.emit(undefined, (_, text, _bom, _onError, [{ fileName }]) => {
    const stem = join(outDir, relative(join(root, 'packages'), fileName)).replace(/\.tsx?$/, '')
    mkdirSync(dirname(stem), { recursive: true })
    writeFileSync(`${stem}.d.ts`, toUmbrella(withExtensions(text, fileName, '.js')))
    writeFileSync(`${stem}.d.cts`, toUmbrella(withExtensions(text, fileName, '.cjs')))
  })
  if (diagnostics.length > 0)
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)))
}
