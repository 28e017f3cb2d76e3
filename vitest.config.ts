import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'
import { sourceAliases } from './scripts/source-aliases.ts'
import { standardDecorators } from './scripts/standard-decorators.ts'
import { SummaryReporter } from './scripts/summary-reporter.ts'

const fromReact18 = createRequire(new URL('packages/react/test/react-18/', import.meta.url))
const react18 = ['react', 'react-dom', '@testing-library/react'].map((name) => ({
  find: name,
  replacement: dirname(fromReact18.resolve(`${name}/package.json`)),
}))
const reactTests = { include: ['packages/react/test/*.test.{ts,tsx}'], environment: 'jsdom' }

export default defineConfig({
  plugins: [standardDecorators(), vue()],
  resolve: { alias: sourceAliases },
  test: {
    reporters: ['default', new SummaryReporter()],
    // Leak tests collect garbage on demand.
    execArgv: ['--expose-gc'],
    // Vitest would leave a core free, which on two cores means one file at a time.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['{packages,examples,scripts}/**/*.test.{ts,tsx}'],
          exclude: ['**/node_modules/**', '**/*.{browser,ci}.test.*', ...reactTests.include],
        },
      },
      { extends: true, test: { name: 'react-19', ...reactTests, env: { REACT_MAJOR: '19' } } },
      {
        extends: true,
        resolve: { alias: react18 },
        test: { name: 'react-18', ...reactTests, env: { REACT_MAJOR: '18' } },
      },
      {
        test: {
          name: 'types',
          typecheck: {
            enabled: true,
            only: true,
            include: ['packages/*/test/*.test-d.ts'],
            tsconfig: 'tsconfig.types.json',
          },
        },
      },
      { extends: true, test: { name: 'browser', include: ['examples/*/test/*.browser.test.ts'] } },
      // These need the built packages or a database, or take long. `.ci/run` runs them, and `npm test` does not.
      {
        extends: true,
        test: {
          name: 'ci',
          include: ['{packages,examples,checks}/**/*.ci.test.ts'],
          testTimeout: 180_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
})
