export {
  RemeshVue,
  useRemeshDomain,
  useRemeshEvent,
  useRemeshQuery,
  useRemeshSend,
  useRemeshStore,
} from './composables'
