// Builds the umbrella package `ambit`, which is what an install from the git URL gives: npm takes only a repository's
// root. It runs with the root's dependencies alone, and without pnpm.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { packages, root, toUmbrella } from '../packages.js'

const dist = join(root, 'dist')

/** Each package is built as it is for its own tarball, and then imports the others as subpaths. */
function buildCode() {
  const tsup = createRequire(import.meta.url).resolve('tsup/dist/cli-default.js')
  for (const { name, folder } of packages) {
    execFileSync(process.execPath, [tsup, '--out-dir', join(dist, name), '--no-dts'], { cwd: folder })
  }
  for (const file of readdirSync(dist, { recursive: true }).filter((file) => /\.c?js$/.test(file))) {
    writeFileSync(join(dist, file), toUmbrella(readFileSync(join(dist, file), 'utf8')))
  }
}

// npm and Yarn build a git dependency in `prepare`, and pnpm in `prepack`. So work in the repository needs no build.
const { npm_lifecycle_event: event, npm_config_user_agent: installer = '' } = process.env
if (event !== 'prepare' || !installer.startsWith('pnpm/')) {
  rmSync(dist, { recursive: true, force: true })
  buildCode()
  const { emitDeclarations } = await import('./declarations.js')
  emitDeclarations(join(dist, 'types'))
}
