// What an app must be able to do once it has installed Ambit, from the tarballs or as the umbrella package.
import { readdirSync, readFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { preview } from 'vite'
import { expect, it } from 'vitest'
import { describeInBrowser, expectText } from '../../examples/gallery/test/browser.ts'
import { entries } from '../../scripts/packages.js'
import { run } from './outside.ts'
import { functionsOf } from './reports.ts'

const fixtures = join(import.meta.dirname, 'apps')

/** Copies the programs of one folder into an app, with the domain that they share. `rename` may change what they import. */
export function copyPrograms(app, folder, rename = (text) => text) {
  const files = readdirSync(join(fixtures, folder)).map((file) => join(folder, file))
  for (const file of ['counter.js', ...files]) {
    mkdirSync(dirname(join(app, file)), { recursive: true })
    writeFileSync(join(app, file), rename(readFileSync(join(fixtures, file), 'utf8')))
  }
  return app
}

export const tsc = (app, ...args) =>
  run(
    app,
    'npx',
    '--no',
    '--',
    'tsc',
    '--ignoreConfig',
    '--strict',
    '--declaration',
    '--target',
    'es2022',
    ...args,
  )

export function itRunsInNode(getApp) {
  it('type-checks under node16, and runs as an ES module and as CommonJS', async () => {
    const app = getApp()
    const files = ['node/main.mts', 'node/main.cts']
    for (const file of files) writeFileSync(join(app, file), readFileSync(join(app, 'node/main.ts')))
    await tsc(app, '--module', 'node16', ...files)
    expect(await run(app, 'node', 'node/main.mjs')).toBe('new old\n')
    expect(await run(app, 'node', 'node/main.cjs')).toBe('new old\n')
  })

  it('has the command ambit-server', async () => {
    expect(await run(getApp(), 'npx', '--no', '--', 'ambit-server', '--help')).toContain('--allow-webhook')
  })

  it('type-checks under bundler', async () => {
    const args = ['--module', 'esnext', '--moduleResolution', 'bundler', '--noEmit', 'node/main.ts']
    expect(await tsc(getApp(), ...args)).toBe('')
  })
}

// The members of a module are spread into a domain's own, so they must be nameable one by one.
const RESULT_OF = `
  declare function resultOf<R>(run: (...args: never) => R): [
    Awaited<R>,
    { [S in keyof R & ('query' | 'command' | 'event')]: { [N in keyof R[S]]: R[S][N] } },
  ]`

/** An app that emits declarations can export what a function returns only if the entry points export its type. */
export function itCanNameResults(getApp, rename = (text) => text) {
  it('finds the types of each entry point, and can name the result of each function', async () => {
    const lines = entries.flatMap((entry, index) => [
      `import * as entry${index} from '${rename(entry.specifier)}'`,
      ...functionsOf(entry).map((name) => `export const ${name}${index} = resultOf(entry${index}.${name})`),
    ])
    const program = [RESULT_OF, ...lines].join('\n')
    const files = ['results.mts', 'results.cts']
    for (const file of files) writeFileSync(join(getApp(), file), program)
    expect(await tsc(getApp(), '--module', 'node16', '--skipLibCheck', '--noEmit', ...files)).toBe('')
  })
}

/** Builds one of the programs with the app's own Vite, and clicks its button. */
export function describeViteApp(title, folder, label, makeApp) {
  async function serve() {
    const app = await makeApp()
    await run(app, 'npx', '--no', '--', 'vite', 'build', folder)
    const options = { host: '127.0.0.1', port: 0 }
    const server = await preview({ root: join(app, folder), configFile: false, preview: options })
    return { url: server.resolvedUrls.local[0], close: () => server.close() }
  }
  const define = (open) =>
    it('runs a command and its effect', async () => {
      const button = (await open('/')).getByRole('button')
      await expectText(button).toBe(`${label}: 0`)
      await button.click()
      await expectText(button).toBe(`${label}: 11`)
    })
  describeInBrowser(title, define, serve)
}
