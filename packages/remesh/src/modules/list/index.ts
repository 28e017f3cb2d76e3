export { ListModule, type ListModuleOptions } from './list'
