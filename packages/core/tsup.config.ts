import { defineConfig } from 'tsup'
import { withConstantBindings } from '../../scripts/constant-bindings'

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
  plugins: [{ name: 'constant-bindings', renderChunk: (code) => ({ code: withConstantBindings(code) }) }],
  dts: true,
  clean: true,
})
