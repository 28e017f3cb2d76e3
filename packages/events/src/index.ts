export * from './store'
export * from './sourcing'
export * from './http'
