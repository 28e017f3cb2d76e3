import { defineConfig } from 'tsup'

export default defineConfig({
  entry: { index: 'src/index.ts', values: 'src/values/index.ts' },
  format: ['esm', 'cjs'],
  // The entry points must share one `DddError`, in CommonJS too.
  splitting: true,
  treeshake: true,
  dts: true,
  clean: true,
})
