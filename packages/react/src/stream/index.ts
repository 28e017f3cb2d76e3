export { createClientStream } from './client'
export type { SnapshotStream, StreamOptions } from './protocol'
export { createServerStream, type ServerStream, type ServerStreamOptions } from './server'
