export * from './conformance'
export * from './given'
