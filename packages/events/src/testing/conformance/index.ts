export { type ConformanceCheck, type ConformanceOptions, eventStoreConformance } from './suite'
