// Packs each built package, and checks the tarballs as a user would get them.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { build } from 'vite'

const root = resolve(import.meta.dirname, '..')
const app = realpathSync(mkdtempSync(join(tmpdir(), 'ambit-packages-')))
const run = (command, args, cwd = root) =>
  execFileSync(command, args, { cwd, stdio: ['ignore', 'inherit', 'inherit'] })

/** Lints a package's tarball, and unpacks it into the app. Returns its entry points. */
function install(name) {
  const tarball = join(app, `${name}.tgz`)
  execFileSync('pnpm', ['pack', '--out', tarball], { cwd: join(root, 'packages', name) })
  run('pnpm', ['exec', 'publint', 'run', tarball, '--strict'])
  run('pnpm', ['exec', 'attw', tarball, '--no-definitely-typed', '--format', 'ascii'])

  const folder = join(app, 'node_modules/@ambit', name)
  mkdirSync(folder, { recursive: true })
  run('tar', ['-xzf', tarball, '-C', folder, '--strip-components=1'])
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  return Object.keys(exports).flatMap((path) =>
    path.endsWith('.json') ? [] : [`@ambit/${name}${path.slice(1)}`],
  )
}

/** The entry points must share one engine in each module format, or `scenario` would not know the domain. */
function runsInNode(file, load) {
  const program = `
    const { defineDomain } = ${load("'@ambit/core'")}
    const { scenario } = ${load("'@ambit/core/testing'")}
    const Domain = defineDomain({ name: 'Domain', impl: (domain) => {
      const State = domain.state({ name: 'State', default: 0 })
      return {
        query: { Query: domain.query({ name: 'Query', impl: ({ get }) => get(State()) }) },
        command: { Command: domain.command({ name: 'Command', impl: () => State().new(1) }) },
      }
    } })
    scenario(Domain()).when(({ command }) => command.Command()).expect({ queries: { Query: 1 } })
    if (!${load("'@ambit/core/modules'")}.ListModule) throw new Error('@ambit/core/modules did not load')
    if (!${load("'@ambit/react'")}.useQuery) throw new Error('@ambit/react did not load')
    if (!${load("'@ambit/vue'")}.useQuery) throw new Error('@ambit/vue did not load')`
  writeFileSync(join(app, file), program)
  run(process.execPath, [file], app)
}

/** Bundles a program, with a bundler that is told to distrust `sideEffects`. */
async function bundle(program) {
  const input = join(app, 'program.js')
  writeFileSync(input, program)
  const { output } = await build({
    root: app,
    configFile: false,
    logLevel: 'silent',
    plugins: [{ name: 'distrust', transform: (code) => ({ code, moduleSideEffects: true }) }],
    build: { write: false, minify: false, rolldownOptions: { input, external: PEERS } },
  })
  return output[0].code
}

async function hasNoSideEffects(entry) {
  const code = await bundle(`import '${entry}'`)
  assert.equal(code.replace(/import[^;]*;|\/\/.*/g, '').trim(), '', `Importing ${entry} runs code.`)
}

/** Each part of the core is told by a class of its own, which must be in a bundle only if that part is imported. */
async function bundlesOnlyWhatIsImported() {
  const parts = { collection: 'CollectionHandle', resource: 'ResourceEntry', task: 'TaskRuns' }
  for (const part of ['defineDomain', ...Object.keys(parts)]) {
    const names = `createStore, ${part}`
    const code = await bundle(`import { ${names} } from '@ambit/core'; console.log(${names})`)
    const found = Object.keys(parts).filter((name) => code.includes(parts[name]))
    assert.deepEqual(found, part in parts ? [part] : [], `A bundle of ${names} has the wrong parts.`)
  }
}

const PEERS = ['rxjs', 'react', 'vue']
try {
  const entries = readdirSync(join(root, 'packages')).flatMap(install)
  for (const peer of PEERS) {
    symlinkSync(
      realpathSync(join(root, 'examples/gallery/node_modules', peer)),
      join(app, 'node_modules', peer),
      'junction',
    )
  }
  runsInNode('app.mjs', (name) => `(await import(${name}))`)
  runsInNode('app.cjs', (name) => `require(${name})`)
  for (const entry of entries) await hasNoSideEffects(entry)
  await bundlesOnlyWhatIsImported()
  for (const file of ['index.js', 'index.cjs']) {
    const code = readFileSync(join(app, 'node_modules/@ambit/react/dist', file), 'utf8')
    assert.match(
      code,
      /^("use strict";\s*)?"use client";/,
      `Server components could not import ${file} of @ambit/react.`,
    )
  }
  console.log(`The packed packages are sound: ${entries.join(', ')}`)
} finally {
  rmSync(app, { recursive: true, force: true })
}
