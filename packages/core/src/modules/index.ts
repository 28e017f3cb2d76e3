export { AsyncModule, type AsyncModuleOptions } from './async'
export { ListModule, type ListModuleOptions } from './list'
export { TreeModule, type TreeModuleOptions } from './tree'
