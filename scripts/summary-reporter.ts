import type { Reporter, TestModule } from 'vitest/node'
import { findChromium, HOW_TO_GET_CHROMIUM } from './chromium.ts'

/** Closes a test run on one plain line. A file that fails to load, or a stray error, counts as a failure. */
export class SummaryReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[], strayErrors: readonly unknown[]): void {
    const states = modules.flatMap((module) =>
      [...module.children.allTests()].map((test) => test.result().state),
    )
    const count = (state: string): number => states.filter((other) => other === state).length
    const suites = modules.flatMap((module) => [module, ...module.children.allSuites()])
    const failed =
      count('failed') + suites.filter((suite) => suite.errors().length > 0).length + strayErrors.length
    const skipped = count('skipped')

    if (skipped > 0 && findChromium() === undefined)
      console.log(`Browser tests were skipped. ${HOW_TO_GET_CHROMIUM}`)
    console.log(`${count('passed')} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`)
  }
}
