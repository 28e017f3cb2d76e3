export type { LogEntry } from './entry'
export { logger } from './logger'
export type { LoggerOptions, LogKind, Redaction } from './options'
