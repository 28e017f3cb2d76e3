import { readFileSync } from 'node:fs'
import ts from 'typescript'

/** Imports a file of `scripts` that needs only Node's own modules. Node 20 runs no TypeScript, so its types are stripped. */
export function importScript(name) {
  const source = readFileSync(new URL(`../scripts/${name}`, import.meta.url), 'utf8')
  const { outputText } = ts.transpileModule(source, {
    compilerOptions: { module: 'ESNext', target: 'ES2022' },
  })
  return import(`data:text/javascript,${encodeURIComponent(outputText)}`)
}
