import { defineConfig } from 'tsup'

export default defineConfig({
  entry: {
    index: 'src/index.ts',
    modules: 'src/modules/index.ts',
    serialize: 'src/serialize/index.ts',
    testing: 'src/testing/index.ts',
  },
  format: ['esm', 'cjs'],
  // The entry points must share one copy of the graph, in CommonJS too.
  splitting: true,
  treeshake: true,
  dts: true,
  clean: true,
})
