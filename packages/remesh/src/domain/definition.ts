import { defineDomain, type DomainContext, type DomainRef, storeOf } from '@ambit/core'
import { assertFunction, nextId } from '../handles/common'
import { type Layer, layerOf, type Member } from '../layer'
import type { Any, Args, DomainConceptName, Serializable } from '../vocabulary'
import { contextOf, type RemeshDomainContext } from './context'
import { mapOutput, type RemeshDomainDefinition, type VerifiedRemeshDomainDefinition } from './output'

/** A domain with its argument. */
export interface RemeshDomainAction<
  T extends RemeshDomainDefinition,
  U extends Args<Serializable>,
> extends DomainRef<VerifiedRemeshDomainDefinition<T>> {
  type: 'RemeshDomainAction'
  Domain: RemeshDomain<T, U>
  arg: U[0]
}

/** The definition of a domain. Each store makes its own instances. */
export interface RemeshDomain<T extends RemeshDomainDefinition, U extends Args<Serializable>> {
  (...args: U): RemeshDomainAction<T, U>
  type: 'RemeshDomain'
  domainName: DomainConceptName<'Domain'>
  domainId: number
  impl: (context: RemeshDomainContext, arg: U[0]) => T
  inspectable: boolean
}

/** What `Remesh.domain` takes. */
export type RemeshDomainOptions<T extends RemeshDomainDefinition, U extends Args<Serializable>> = {
  name: DomainConceptName<'Domain'>
  inspectable?: boolean
  impl: (context: RemeshDomainContext, ...args: U) => T
}

/** What `getDomain` gives for a domain: `DomainTypeOf<typeof CountDomain>`. */
export type DomainTypeOf<T extends RemeshDomain<Any, Any>> =
  T extends RemeshDomain<infer Definition, Any> ? VerifiedRemeshDomainDefinition<Definition> : never

/** The layer of the domain whose `impl` is running. */
export let building: Layer | undefined

function build(domain: DomainContext, Domain: RemeshDomain<Any, Any>, arg: unknown): unknown {
  const layer = layerOf(storeOf(domain))
  const { info } = domain
  const member: Member = { layer, domain, info, owner: Domain(arg), uses: new Set(), unnamed: undefined }
  layer.members.set(info.key, member)
  domain.onFree(() => layer.members.delete(info.key))
  layer.inspection?.addDomain(member)

  const outer = building
  building = layer
  try {
    const output: unknown = Domain.impl(contextOf(member), arg)
    // The core says what is wrong with these.
    if (typeof output !== 'object' || output === null || 'then' in output) return output
    member.unnamed = (output as RemeshDomainDefinition).event
    return mapOutput(output, (handle) => layer.resolveHandle(handle))
  } finally {
    building = outer
  }
}

/** Defines a domain. An instance is freed when its last subscriber leaves, and stays if it never had one. */
export function RemeshDomain<T extends RemeshDomainDefinition, U extends Args<Serializable>>(
  options: RemeshDomainOptions<T, U>,
): RemeshDomain<T, U> {
  const core = defineDomain({
    ...options,
    keepFor: 0,
    keepUntilHeld: true,
    impl: (domain, arg?: unknown) => build(domain, Domain, arg) as object,
  })
  assertFunction(options.impl, 'impl', options.name)
  const call = (arg?: unknown): object => Object.assign(core(arg), { type: 'RemeshDomainAction', Domain })
  const Domain = Object.assign(call, core, {
    type: 'RemeshDomain',
    domainId: nextId(),
    domainName: options.name,
    impl: options.impl,
    inspectable: options.inspectable ?? true,
  }) as unknown as RemeshDomain<T, U>
  return Domain
}

/** The `owner` of the handles that are made outside any domain. */
export const DefaultDomain: RemeshDomain<Record<never, never>, []> = /* @__PURE__ */ RemeshDomain({
  name: 'DefaultDomain',
  impl: () => ({}),
})
