// Installs the workspace, and then runs pnpm with the given arguments. It needs only Node and the npm that came with it.
import { spawn, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

const root = new URL('../', import.meta.url)
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'))
// On Windows, npx and pnpm are batch files.
const options = { cwd: root, shell: process.platform === 'win32' }

const installed = spawnSync('pnpm', ['--version'], { ...options, encoding: 'utf8' }).stdout?.trim()
const [command, ...prefix] =
  `pnpm@${installed}` === packageManager ? ['pnpm'] : ['npx', '--yes', packageManager]

function pnpm(args) {
  const child = spawn(command, [...prefix, ...args], { ...options, stdio: 'inherit' })
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal))
  return new Promise((resolve, reject) => child.on('error', reject).on('exit', (code) => resolve(code ?? 1)))
}

// The examples and tests live in devDependencies, which NODE_ENV=production would otherwise leave out.
const install = ['install', '--frozen-lockfile', '--prod=false', '--config.confirmModulesPurge=false']
process.exitCode = (await pnpm(install)) || (await pnpm(process.argv.slice(2)))
