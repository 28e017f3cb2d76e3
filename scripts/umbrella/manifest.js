// The parts of the root's package.json that follow from the packages. Run this file to write them there.
import { writeFileSync } from 'node:fs'
import { join, posix, relative, sep } from 'node:path'
import { entries, packages, readJson, root, toUmbrella } from '../packages.js'

const sorted = (pairs) => Object.fromEntries(pairs.sort(([a], [b]) => (a < b ? -1 : 1)))

/** A file of a package's own `dist`, in the umbrella's. */
const moved = (name, file) => `./${posix.join('dist', name, posix.relative('dist', file))}`

function exportOf({ name, specifier, source, files }) {
  const types = `./dist/types/${relative(join(root, 'packages'), source).replaceAll(sep, '/')}`
  return [
    toUmbrella(specifier).replace('ambit', '.'),
    {
      import: { types: types.replace(/ts$/, 'd.ts'), default: moved(name, files.import) },
      require: { types: types.replace(/ts$/, 'd.cts'), default: moved(name, files.require) },
    },
  ]
}

function union(field) {
  const ranges = new Map()
  for (const { manifest } of packages) {
    for (const [name, range] of Object.entries(manifest[field] ?? {})) {
      if (name.startsWith('@ambit/')) continue
      if ((ranges.get(name) ?? range) !== range)
        throw new Error(`The packages differ on the range of ${name}.`)
      ranges.set(name, range)
    }
  }
  return sorted([...ranges])
}

export function derivedManifest() {
  const peerDependencies = union('peerDependencies')
  const optional = Object.keys(peerDependencies).filter((name) => name !== 'rxjs')
  // A file in a package's `bin` only imports its namesake in `dist`.
  const bins = packages.flatMap(({ name, manifest }) =>
    Object.entries(manifest.bin ?? {}).map(([command, file]) => [
      command,
      moved(name, file.replace('bin', 'dist')),
    ]),
  )
  return {
    exports: { ...sorted(entries.map(exportOf)), './package.json': './package.json' },
    bin: sorted(bins),
    dependencies: union('dependencies'),
    peerDependencies,
    peerDependenciesMeta: sorted(optional.map((name) => [name, { optional: true }])),
  }
}

if (process.argv[1] === import.meta.filename) {
  const path = join(root, 'package.json')
  writeFileSync(path, `${JSON.stringify({ ...readJson(path), ...derivedManifest() }, null, 2)}\n`)
}
