import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { readJson, root } from '../../scripts/packages.js'
import { emitDeclarations } from '../../scripts/umbrella/declarations.js'
import { derivedManifest } from '../../scripts/umbrella/manifest.js'
import { temporaryFolder } from './outside.ts'

/** Checks the umbrella package in an app that has installed it, with rxjs and React. */
export function itHasTheUmbrella(getApp) {
  it("has the packages' entry points and dependencies; if not, run scripts/umbrella/manifest.js", () => {
    const manifest = readJson(join(root, 'package.json'))
    for (const [field, value] of Object.entries(derivedManifest())) expect(manifest[field]).toEqual(value)
  })

  it('brings no framework and no driver that the app did not ask for', () => {
    const installed = ['rxjs', 'vue', 'yjs', 'pg', '@electric-sql/pglite', 'kafkajs'].filter((name) =>
      existsSync(join(getApp(), 'node_modules', name)),
    )
    expect(installed).toEqual(['rxjs'])
  })

  it('holds every file that its manifest names', () => {
    const { exports, bin } = derivedManifest()
    const files = JSON.stringify([exports, bin]).match(/\.\/dist[^"]+/g)
    expect(files.filter((file) => !existsSync(join(getApp(), 'node_modules/ambit', file)))).toEqual([])
  })

  // An inferred type would turn into `any` where the library that it comes from is missing.
  it('has the same types as a build with every optional peer', () => {
    const filesIn = (folder) =>
      readdirSync(folder, { recursive: true })
        .filter((file) => file.endsWith('.d.ts'))
        .sort()
        .map((file) => [file, readFileSync(join(folder, file), 'utf8')])
    const expected = temporaryFolder()
    emitDeclarations(expected)
    expect(filesIn(join(getApp(), 'node_modules/ambit/dist/types'))).toEqual(filesIn(expected))
  })
}
