import type { Plugin } from '@ambit/core'
import { layOut } from './layout'
import { assertOptions, type LoggerOptions } from './options'
import { consolePrinter, textOf } from './print'
import { selectEntries } from './select'

/**
 * A plugin that logs each commit as one group, and each rollback with its reason.
 *
 * @example
 * createStore({ plugins: [logger({ domains: ['CartDomain'] })] })
 */
export function logger(options: LoggerOptions = {}): Plugin {
  assertOptions(options)
  const { sink } = options
  return (store) => {
    const print = consolePrinter(options)
    return selectEntries(options, (body) => {
      const entry = { ...body, store: store.name, time: Date.now() }
      if (sink) sink(entry, textOf(layOut(entry)))
      else print(layOut(entry))
    })
  }
}
