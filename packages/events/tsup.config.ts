import { defineConfig } from 'tsup'

const entry = { index: 'src/index.ts', backend: 'src/backend/index.ts', testing: 'src/testing/index.ts' }

export default defineConfig({
  // croner and idb run code when imported. As entries, their users get files of their own, which a bundler can skip.
  entry: {
    ...entry,
    'internal/cron': 'src/sourcing/saga/schedule.ts',
    'internal/idb': 'src/store/indexed-db/database.ts',
  },
  format: ['esm', 'cjs'],
  splitting: true,
  treeshake: true,
  dts: { entry },
  clean: true,
})
