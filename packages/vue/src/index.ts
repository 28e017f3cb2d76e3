export { useDomain } from './domain'
export { useEvent } from './event'
export { createAmbit, provideStore, useSend, useStore } from './provider'
export { useQuery } from './query'
