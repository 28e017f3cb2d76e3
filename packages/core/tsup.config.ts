import { defineConfig } from 'tsup'
import { withConstantBindings } from '../../scripts/constant-bindings'
import { withDroppableProse } from '../../scripts/droppable-prose'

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
  plugins: [withDroppableProse, withConstantBindings].map((rewrite) => ({
    name: rewrite.name,
    renderChunk: (code: string) => ({ code: rewrite(code) }),
  })),
  dts: true,
  clean: true,
})
