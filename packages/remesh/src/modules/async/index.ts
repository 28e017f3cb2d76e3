export { AsyncModule, type AsyncModuleContext, type AsyncModuleOptions } from './async'
export {
  AsyncData,
  type CanceledAsyncData,
  type DefaultAsyncData,
  type FailedAsyncData,
  type LoadingAsyncData,
  type SuccessAsyncData,
} from './data'
