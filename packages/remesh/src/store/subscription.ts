import { inspectNode, type QueryRef, type Subscription as Hold } from '@ambit/core'
import { Subscription } from 'rxjs'
import type { Layer } from '../layer'

/** Remesh gives an rxjs subscription. Ambit's views call `unsubscribe` detached, so it is bound. */
export class StoreSubscription extends Subscription {
  constructor(hold: Hold) {
    super(hold.unsubscribe)
    this.unsubscribe = this.unsubscribe.bind(this)
  }
}

const endingsOf = /* @__PURE__ */ new WeakMap<object, Set<() => void>>()

/** Ends a subscription, and calls `complete`, when the Remesh domain of its query is discarded. */
export function completeOnDiscard(
  layer: Layer,
  query: QueryRef,
  subscription: Subscription,
  complete: () => void,
): void {
  const member = layer.members.get(inspectNode(query).domain.key)
  if (member === undefined) return
  const endings = endingsOf.get(member) ?? new Set()
  if (!endingsOf.has(member)) member.domain.onFree(() => endings.forEach((end) => end()))
  endingsOf.set(member, endings)

  const end = (): void => {
    subscription.unsubscribe()
    try {
      complete()
    } catch (error) {
      member.domain.report(error, 'complete')
    }
  }
  endings.add(end)
  subscription.add(() => void endings.delete(end))
}
