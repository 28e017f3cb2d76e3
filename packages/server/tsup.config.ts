import { defineConfig } from 'tsup'

const entry = { index: 'src/index.ts', testing: 'src/testing/index.ts' }

export default defineConfig({
  entry: { ...entry, command: 'src/command/main.ts' },
  format: ['esm', 'cjs'],
  dts: { entry },
  clean: true,
  removeNodeProtocol: false,
})
