export { findTreeNode, removeTreeNode, setTreeNode, type TreeModuleOptions } from './nodes'
export { TreeModule } from './tree'
