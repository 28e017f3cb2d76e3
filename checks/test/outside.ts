// Apps in a temporary folder, where nothing of the workspace can be resolved.
import { execFile } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll } from 'vitest'
import { packages, readJson, root } from '../../scripts/packages.js'

// Without what pnpm and vitest tell their children, npm behaves as it does in a user's shell.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(NODE_ENV|NODE_PATH|npm_(package|lifecycle|command|execpath|config_user_agent))/.test(name),
  ),
)

export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error })
  }
}

const folders = []
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })), 120_000)

export function temporaryFolder() {
  folders.push(realpathSync(mkdtempSync(join(tmpdir(), 'ambit-check-'))))
  return folders.at(-1)
}

/** Packs the built packages, and gives the path of each tarball by its package's name. */
export async function packAll() {
  const folder = temporaryFolder()
  await run(root, 'pnpm', '--filter', './packages/*', 'pack', '--pack-destination', folder)
  return Object.fromEntries(
    packages.map(({ name, manifest }) => [name, join(folder, `ambit-${name}-${manifest.version}.tgz`)]),
  )
}

/** Commits the working tree to a new repository, and gives its URL. */
export async function gitUrl() {
  const folder = temporaryFolder()
  const files = await run(root, 'git', 'ls-files', '--cached', '--others', '--exclude-standard', '-z')
  for (const file of files.split('\0'))
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file))
  await run(folder, 'git', 'init')
  await run(folder, 'git', 'add', '.')
  await run(folder, 'git', '-c', 'user.name=check', '-c', 'user.email=', 'commit', '-m', 'The working tree')
  return `git+file://${folder}`
}

const workspaces = ['.', 'examples/gallery', ...packages.map(({ name }) => `packages/${name}`)]

/** A library at the version that the workspace is tested with. */
export function pinned(name) {
  const path = workspaces
    .map((folder) => join(root, folder, 'node_modules', name, 'package.json'))
    .find(existsSync)
  return path === undefined ? name : `${name}@${readJson(path).version}`
}

/** Makes an empty app, and installs into it with npm. */
export async function install(...specifiers) {
  const app = temporaryFolder()
  writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }')
  await run(app, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specifiers)
  return app
}
