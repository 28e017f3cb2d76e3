export { HistoryModule, type HistoryModuleOptions } from './history-module'
export { type Step, type Undoable, undoable, type UndoableOptions } from './undoable'
