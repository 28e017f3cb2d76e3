/** As much of a Vite plugin as this one is, so that the types need no Vite. */
export interface VitePlugin {
  readonly name: string
  readonly apply: 'serve'
  readonly enforce: 'pre'
  transform(code: string, id: string, options?: { ssr?: boolean }): { code: string; map: null } | undefined
}

/** Files with JSX are left to their framework's own reloading. */
const SCRIPT = /\.m?[jt]s$/
const DEFINES_DOMAIN = /^(?:export\s+)?(?:const\s[^=]*=|default\s)\s*defineDomain\b/m

// Vite finds the files that accept their own edits by the text of this call. Coming last, it moves no line.
const ENDING = `
;import { hotDomains as __ambitHotDomains } from '@ambit/devtools'
if (import.meta.hot) {
  import.meta.hot.accept()
  __ambitHotDomains(import.meta)
}
`

/**
 * The Vite plugin that makes every file that exports a domain reload with its state kept. It does nothing in a build.
 *
 * @example
 * export default defineConfig({ plugins: [hotDomainFiles()] })
 */
export function hotDomainFiles(): VitePlugin {
  return {
    name: 'ambit:hot-domain-files',
    apply: 'serve',
    enforce: 'pre',
    transform(code, id, options) {
      if (options?.ssr || !SCRIPT.test(id) || id.includes('/node_modules/')) return undefined
      const isDomainFile = DEFINES_DOMAIN.test(code) && /^export\s/m.test(code)
      return isDomainFile && !code.includes('import.meta.hot')
        ? { code: code + ENDING, map: null }
        : undefined
    },
  }
}
