import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { beforeAll, describe, expect, it } from 'vitest'
import { entries, packages, root } from '../../scripts/packages.js'
import { derivedManifest } from '../../scripts/umbrella/manifest.js'
import { copyPrograms, describeViteApp, itCanNameResults, itRunsInNode } from './apps.ts'
import { install, packAll, pinned, run } from './outside.ts'

let tarballs
beforeAll(async () => {
  tarballs = await packAll()
})

it.each(packages)('publint and attw find no fault in the tarball of $name', async ({ name }) => {
  const tool = (...args) => run(join(root, 'checks'), 'pnpm', 'exec', ...args)
  expect(await tool('publint', 'run', tarballs[name], '--strict')).not.toMatch(/Errors|Warnings/)
  expect(await tool('attw', tarballs[name], '--no-definitely-typed')).toMatch(/No problems found/)
})

for (const [folder, label, ...libraries] of [
  ['react', 'React 18', 'react@18', 'react-dom@18'],
  ['react', 'React 19', pinned('react'), pinned('react-dom')],
  ['vue', 'Vue 3', pinned('vue')],
]) {
  describeViteApp(`a Vite app with ${label}`, folder, label, async () => {
    const app = await install(tarballs.core, tarballs[folder], pinned('rxjs'), pinned('vite'), ...libraries)
    expect(readdirSync(join(app, 'node_modules'))).not.toContain(folder === 'vue' ? 'react' : 'vue')
    return copyPrograms(app, folder)
  })
}

describe('an app with every tarball and every peer', () => {
  let app
  beforeAll(async () => {
    const peers = Object.keys(derivedManifest().peerDependencies)
    const tools = ['typescript', '@types/node', '@types/react', '@types/react-dom', '@types/pg']
    app = copyPrograms(await install(...Object.values(tarballs), ...[...peers, ...tools].map(pinned)), 'node')
  })

  itRunsInNode(() => app)
  itCanNameResults(() => app)

  it('finds the same exports in each entry point, imported and required', async () => {
    const list = JSON.stringify(entries.map(({ specifier }) => specifier))
    const namesBy = async (load) => {
      const program = `(async () => {
        for (const entry of ${list}) console.log(entry, Object.keys(await ${load}(entry)).sort().join())
      })()`
      return run(app, 'node', '--eval', program)
    }
    const imported = await namesBy('import')
    expect(imported).not.toMatch(/ $/m)
    expect(await namesBy('require')).toBe(imported)
  })

  /** Bundles Ambit's own code, with a bundler that is told to distrust `sideEffects`. */
  async function bundle(program, define) {
    const input = join(app, 'program.js')
    writeFileSync(input, program)
    const { output } = await build({
      root: app,
      configFile: false,
      logLevel: 'silent',
      define,
      plugins: [{ name: 'distrust', transform: (code) => ({ code, moduleSideEffects: true }) }],
      build: { write: false, minify: false, rolldownOptions: { input, external: /^(?!@ambit|[./])/ } },
    })
    return output[0].code
  }

  it.each(entries)('runs no code by importing $specifier', async ({ specifier }) => {
    const code = await bundle(`import '${specifier}'`)
    expect(code.replace(/import[^;]*;|\/\/.*/g, '').trim()).toBe('')
  })

  it('bundles a part of the core only if it is imported', async () => {
    const classes = { collection: 'CollectionHandle', resource: 'ResourceEntry', task: 'TaskRuns' }
    for (const part of ['defineDomain', ...Object.keys(classes)]) {
      const names = `createStore, ${part}`
      const code = await bundle(`import { ${names} } from '@ambit/core'; console.log(${names})`)
      const found = Object.keys(classes).filter((name) => code.includes(classes[name]))
      expect(found).toEqual(part in classes ? [part] : [])
    }
  })

  it('bundles croner and idb only with what needs them', async () => {
    const librariesWith = async (name) => {
      const input = join(app, 'program.js')
      writeFileSync(input, `import { ${name} } from '@ambit/events'; console.log(${name})`)
      const options = { write: false, rolldownOptions: { input } }
      const { output } = await build({ root: app, configFile: false, logLevel: 'silent', build: options })
      return ['croner', 'idb'].filter((library) =>
        output[0].moduleIds.some((id) => id.includes(`/${library}/`)),
      )
    }
    expect(await librariesWith('httpEventStore')).toEqual([])
    expect(await librariesWith('indexedDbEventStore')).toEqual(['idb'])
  })

  describe('an error of the store', () => {
    const program = `import { createStore } from '@ambit/core'
      const store = createStore({ name: 'shop' })
      store.discard()
      globalThis.fail = () => { try { store.reset() } catch (error) { console.log(error.code, error.message) } }`
    const print = (setUp) => run(app, 'node', '--input-type=module', '--eval', `${program}; ${setUp}; fail()`)
    const short = 'store-discarded [ambit] shop (store-discarded)\n'

    it('names the remedy in development', async () => {
      expect(await print('')).toContain('The store "shop" was discarded. Make a new one with createStore.')
    })

    it('keeps its code and its names in production, and where there is no `process`', async () => {
      expect(await print("process.env.NODE_ENV = 'production'")).toBe(short)
      expect(await print('delete globalThis.process')).toBe(short)
    })

    it('leaves its words out of a production bundle', async () => {
      const code = await bundle(program, { 'process.env.NODE_ENV': '"production"' })
      expect(code).toContain('store-discarded')
      expect(code).not.toContain('was discarded')
    })
  })

  it.each(['index.js', 'index.cjs'])('lets server components import %s of @ambit/react', (file) => {
    const code = readFileSync(join(app, 'node_modules/@ambit/react/dist', file), 'utf8')
    expect(code).toMatch(/^("use strict";\s*)?"use client";/)
  })
})
