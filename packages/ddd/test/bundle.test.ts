import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import * as values from '@ambit/ddd/values'
import { build as tsup } from 'tsup'
import { build } from 'vite'
import { afterAll, beforeAll, expect, it } from 'vitest'
import config from '../tsup.config'

const root = fileURLToPath(new URL('..', import.meta.url))
let dist

// What is published has one file an entry, so a bundler cannot drop a value by its file, as it could from the source.
beforeAll(async () => {
  mkdirSync(join(root, 'node_modules/.cache'), { recursive: true })
  dist = mkdtempSync(join(root, 'node_modules/.cache/dist-'))
  const entry = Object.fromEntries(
    Object.entries(config.entry).map(([name, path]) => [name, join(root, path)]),
  )
  const tsconfig = join(root, 'tsconfig.json')
  await tsup({
    ...config,
    entry,
    tsconfig,
    outDir: dist,
    format: 'esm',
    external: [/^[@a-z]/],
    dts: false,
    config: false,
    silent: true,
  })
})
afterAll(() => rmSync(dist, { recursive: true, force: true }))

/** The minified code of a program that uses one export. */
async function bundle(name, entry, external?) {
  const program = `import { ${name} } from ${JSON.stringify(join(dist, `${entry}.js`))}; globalThis.used = ${name}`
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [
      {
        name: 'program',
        resolveId: (id) => (id === 'program' ? id : null),
        load: (id) => (id === 'program' ? program : null),
      },
    ],
    build: {
      write: false,
      rolldownOptions: {
        input: 'program',
        ...(external && { external, treeshake: { moduleSideEffects: 'no-external' } }),
      },
    },
  })
  return output[0].code
}

it('adds under 1 kB for `Result`, minified and not compressed', async () => {
  const code = await bundle('Result', 'index')
  expect(code).toContain('mapError')
  expect(Buffer.byteLength(code)).toBeLessThan(1000)
})

/** A text that the code of that export alone holds. */
const MARKS = {
  Birthday: 'in-the-future',
  CalendarDate: 'dayOfWeek',
  Cnpj: 'invalid-cnpj',
  Color: 'invalid-color',
  Cpf: 'invalid-cpf',
  DateTime: '@internationalized/date',
  Email: 'invalid-email',
  Length: '1609.344',
  Money: 'currency-mismatch',
  Password: /["'`]Password["'`]/,
  PasswordHash: 'invalid-hash',
  PersonName: 'invalid-name',
  Phone: 'libphonenumber-js',
  Pin: 'invalid-pin',
  PostalCode: 'invalid-postal-code',
  StoragePath: 'path-traversal',
  TrackingCode: 'invalid-tracking-code',
  Url: 'unsafe-url',
  Username: 'invalid-username',
  Weight: '453.59237',
  boundedNumber: 'not-an-integer',
  boundedString: 'invalid-character',
  passwordPolicy: 'password-forgotten',
  statusMachine: 'invalid-transition',
}
const NEEDS = {
  Birthday: ['CalendarDate'],
  DateTime: ['CalendarDate'],
  Password: ['PasswordHash', 'passwordPolicy'],
  passwordPolicy: ['PasswordHash'],
}

it.each(Object.keys(values))(
  'bundles %s with no value and no library that it does not need',
  async (name) => {
    const code = await bundle(name, 'values', ['uuid', 'libphonenumber-js', '@internationalized/date'])
    const found = Object.keys(MARKS).filter((other) => code.match(MARKS[other]))
    expect(found).toEqual([name, ...(NEEDS[name] ?? [])].sort())
    expect(code).not.toContain('uuid')
  },
)

it('leaves the libraries out by their own `sideEffects`, with no help from the config', async () => {
  expect(Buffer.byteLength(await bundle('Email', 'values'))).toBeLessThan(8000)
})
