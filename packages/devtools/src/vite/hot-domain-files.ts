import { type Outline, outlineOf, type Syntax } from './outline.ts'

/** As much of a Vite plugin as this one is, so that the types need no Vite. */
export interface VitePlugin {
  readonly name: string
  readonly apply: 'serve'
  transform(
    this: { parse(code: string): unknown },
    code: string,
    id: string,
    options?: { ssr?: boolean },
  ): { code: string; map: null } | undefined
}

/** Files with JSX are left to their framework's own reloading. */
const SCRIPT = /\.m?[jt]s$/

/**
 * The Vite plugin that makes every file that defines a domain reload with its state kept. It does nothing in a build.
 *
 * @example
 * export default defineConfig({ plugins: [hotDomainFiles()] })
 */
export function hotDomainFiles(): VitePlugin {
  return {
    name: 'ambit:hot-domain-files',
    apply: 'serve',
    transform(code, id, options) {
      if (options?.ssr || !SCRIPT.test(id) || id.includes('/node_modules/')) return undefined
      if (!code.includes('defineDomain') || code.includes('import.meta.hot')) return undefined
      // Vite's own plugins have run, so this is JavaScript.
      const outline = outlineOf((this.parse(code) as { body: Syntax[] }).body, code)
      return outline && { code: code + endingOf(outline), map: null }
    },
  }
}

/** Vite finds the files that accept their own edits by the text of the call. Coming last, it moves no line. */
function endingOf({ unexported, basis }: Outline): string {
  // A function, since an import that is part of a cycle cannot be read yet.
  const read = basis && `() => [${[JSON.stringify(basis.code), ...basis.imports].join(', ')}]`
  return `
;import { hotDomains as __ambitHotDomains } from '@ambit/devtools'
if (import.meta.hot) {
  import.meta.hot.accept()
  import.meta.hot.data.ambitOutline = { unexported: { ${unexported.join(', ')} }, basis: ${read} }
  __ambitHotDomains(import.meta)
}
`
}
