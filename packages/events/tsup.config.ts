import { defineConfig } from 'tsup'

export default defineConfig({
  entry: { index: 'src/index.ts', backend: 'src/backend/index.ts', testing: 'src/testing/index.ts' },
  format: ['esm', 'cjs'],
  splitting: true,
  treeshake: true,
  dts: true,
  clean: true,
})
