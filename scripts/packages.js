// What the scripts know of the workspace's packages. It is all read from their manifests.
import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

export const root = resolve(import.meta.dirname, '..')

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

export const packages = readdirSync(join(root, 'packages')).map((name) => {
  const folder = join(root, 'packages', name)
  return { name, folder, manifest: readJson(join(folder, 'package.json')) }
})

/** Every entry point: how users import it, its source, and its built files within its package. */
export const entries = packages.flatMap(({ name, folder, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([path]) => !path.endsWith('.json'))
    .map(([path, files]) => ({
      name,
      specifier: manifest.name + path.slice(1),
      source: join(folder, 'src', path, 'index.ts'),
      files,
    })),
)

/** Turns the names of packages in a text into the subpaths of the umbrella package. */
export const toUmbrella = (text) => text.replace(/@ambit\/core\b/g, 'ambit').replaceAll('@ambit/', 'ambit/')
