import { indexedDbEventStore } from '@ambit/events'
import { measureReads } from './workload.js'

globalThis.measure = (sizes, rounds) =>
  measureReads((size) => indexedDbEventStore(`events-${size}`), sizes, rounds)
