export * from './postgres'
export * from './http'
