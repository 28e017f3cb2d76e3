export { AsyncModule, type AsyncModuleOptions } from './async'
export { ListModule, type ListModuleOptions } from './list'
export { type TreeChildren, TreeModule, type TreeMove, type TreeModuleOptions } from './tree'
