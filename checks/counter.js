// What a counter imports.
export { createStore, defineDomain } from '@ambit/core'
export { StoreProvider, useDomain, useQuery, useSend } from '@ambit/react'
