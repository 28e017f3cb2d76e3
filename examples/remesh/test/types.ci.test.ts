import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { expect, it } from 'vitest'

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')

it.each([
  ['tsconfig.json', 'remesh'],
  ['tsconfig.ambit.json', '@ambit/remesh'],
])(
  'type-checks with %s, against the types of %s alone',
  (config, library) => {
    const project = fileURLToPath(new URL(`../${config}`, import.meta.url))
    const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', project, '--listFiles'], {
      encoding: 'utf8',
    })
    const used = Object.entries({ remesh: /remesh\/cjs\//, '@ambit/remesh': /remesh\/dist\// }).filter(
      ([, path]) => path.test(stdout),
    )
    expect(stdout).not.toContain('error TS')
    expect([status, used.map(([name]) => name)]).toEqual([0, [library]])
  },
  300_000,
)
