// What an app must be able to do once it has installed Ambit, from the tarballs or as the umbrella package.
import { readdirSync, readFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { preview } from 'vite'
import { expect, it } from 'vitest'
import { describeInBrowser, expectText } from '../../examples/gallery/test/browser.ts'
import { run } from './outside.ts'

const fixtures = join(import.meta.dirname, 'apps')

/** Copies the programs into an app. `rename` may change what they import. */
export function copyPrograms(app, rename = (text) => text) {
  for (const file of readdirSync(fixtures, { recursive: true }).filter((file) => file.includes('.'))) {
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

  it('type-checks under bundler', async () => {
    const args = ['--module', 'esnext', '--moduleResolution', 'bundler', '--noEmit', 'node/main.ts']
    expect(await tsc(getApp(), ...args)).toBe('')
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
