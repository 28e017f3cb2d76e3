export { HistoryModule, type HistoryModuleOptions } from './history'
