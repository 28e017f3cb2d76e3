export { bindYjs, type BindYjsOptions, type YjsBinding } from './bind'
export { YjsExtern, type YjsRoom } from './extern'
export type { Peer } from './presence'
