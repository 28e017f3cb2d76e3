export { RemeshLogger, type RemeshLoggerOptions } from './logger'
