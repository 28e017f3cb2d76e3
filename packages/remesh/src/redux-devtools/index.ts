export { RemeshReduxDevtools, type RemeshReduxDevtoolsOptions } from './redux-devtools'
