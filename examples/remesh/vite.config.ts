import react from '@vitejs/plugin-react'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vite'
import { sourceAliases } from '../../scripts/source-aliases.ts'

// These lead to the source, so that the example needs no build. An application names the package: see docs/remesh.md.
const source = (path: string): string =>
  fileURLToPath(new URL(`../../packages/remesh/src/${path}index.ts`, import.meta.url))

const toAmbit = [
  { find: /^remesh$/, replacement: source('') },
  { find: /^remesh\/modules\/(\w+)$/, replacement: source('modules/$1/') },
  { find: /^remesh-(react|logger)$/, replacement: source('$1/') },
  ...sourceAliases,
]

export default defineConfig(({ mode }) => ({
  plugins: [react()],
  resolve: { alias: mode === 'remesh' ? [] : toAmbit, dedupe: ['react', 'react-dom', 'rxjs'] },
}))
