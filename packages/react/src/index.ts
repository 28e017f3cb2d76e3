'use client'

export { DomainScope, type DomainScopeProps, useDomain } from './domain'
export { useEvent } from './event'
export { Hydrate, type HydrateProps } from './hydrate'
export { StoreProvider, type StoreProviderProps, useSend, useStore } from './provider'
export { useQuery } from './query'
export { useSuspenseQuery } from './suspense-query'
