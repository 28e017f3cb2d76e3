export { HistoryModule, type HistoryModuleOptions } from './history-module'
export type { Timing } from './pace'
export { type Step, type Undoable, undoable, type UndoableOptions } from './undoable'
