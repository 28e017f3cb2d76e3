import { defineExtern, type Extern, type ExternImpl } from '@ambit/core'
import { nextId } from './common'

/** The value of an extern for one store. */
export interface RemeshExternImpl<T> extends ExternImpl {
  type: 'RemeshExternImpl'
  Extern: RemeshExtern<T>
  value: T
}

/** A service that domains use and a store supplies. */
export interface RemeshExtern<T> extends Extern<T> {
  type: 'RemeshExtern'
  externId: number
  impl(value: T): RemeshExternImpl<T>
}

/** What `Remesh.extern` takes. */
export type RemeshExternOptions<T> = { default: T }

/** Declares a service, with the value for stores that supply none. */
export function RemeshExtern<T>(options: RemeshExternOptions<T>): RemeshExtern<T> {
  const core = defineExtern({ default: options?.default })
  const { impl } = core
  const extern: RemeshExtern<T> = Object.assign(core, {
    type: 'RemeshExtern' as const,
    externId: nextId(),
    impl: (value: T) => ({ ...impl(value), type: 'RemeshExternImpl' as const, Extern: extern, value }),
  })
  return extern
}
