import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const root = new URL('../', import.meta.url)
const { config } = ts.readConfigFile(fileURLToPath(new URL('tsconfig.json', root)), ts.sys.readFile) as {
  config: { compilerOptions: { paths: Record<string, [string]> } }
}

/** Vite aliases from each entry point of the packages to its source, so that tests and examples need no build. */
export const sourceAliases = Object.entries(config.compilerOptions.paths).map(([name, [source]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(source, root)),
}))
