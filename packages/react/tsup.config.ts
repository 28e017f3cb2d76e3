import { defineConfig } from 'tsup'

export default defineConfig({
  entry: { index: 'src/index.ts', objects: 'src/objects/index.ts', stream: 'src/stream/index.ts' },
  // Each entry point stands alone, so that 'use client' covers all that it should and no more.
  splitting: false,
  format: ['esm', 'cjs'],
  dts: true,
  clean: true,
})
