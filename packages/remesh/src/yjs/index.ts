export {
  createYjsExtern,
  RemeshYjs,
  RemeshYjsExtern,
  type RemeshYjsOptions,
  type YjsExternValue,
} from './binding'
