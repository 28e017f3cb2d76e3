#!/usr/bin/env node
import { AmbitError } from '@ambit/events/backend'
import { run } from './run'

run(process.argv.slice(2), process.env).then(
  // A timer of a config file, or a request that was cut off, must not keep the process alive.
  () => process.exit(0),
  (error: unknown) => {
    console.error(error instanceof AmbitError ? error.message : error)
    process.exit(1)
  },
)
