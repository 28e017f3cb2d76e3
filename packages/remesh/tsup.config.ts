import { defineConfig } from 'tsup'

const MODULES = ['list', 'tree', 'async', 'history'].map((name) => `modules/${name}`)
const SUBPATHS = [...MODULES, 'react', 'vue', 'logger', 'redux-devtools', 'yjs']

export default defineConfig({
  entry: {
    index: 'src/index.ts',
    ...Object.fromEntries(SUBPATHS.map((path) => [path, `src/${path}/index.ts`])),
  },
  // The entry points must share what is kept for each store, in CommonJS too.
  splitting: true,
  format: ['esm', 'cjs'],
  dts: true,
  clean: true,
})
