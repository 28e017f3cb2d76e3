export * from './postgres'
export * from './http'
export * from './kafka'
