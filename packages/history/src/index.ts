export { type Step, type Undoable, undoable, type UndoableOptions } from './undoable'
