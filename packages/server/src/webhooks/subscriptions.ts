// Subscriptions are events in a store of the server's own. So no request can read a secret, and each process of the
// server learns of a new one by observing.
import type { EventInput, StoredEvent } from '@ambit/events'
import { AmbitError } from '@ambit/events/backend'

export const OWN_STORE = 'ambit.server'
export const SUBSCRIPTIONS = '/subscriptions'
export const CREATED = 'ambit.subscription.created'
const FORMAT = 1

export interface Subscription {
  readonly id: string
  readonly store: string
  readonly url: string
  readonly subject: string
  readonly types?: readonly string[]
  readonly from: 'beginning' | 'now'
  readonly secret: string
}

/** The last try that failed. */
export interface Failure {
  readonly position: number
  readonly attempts: number
  readonly reason: string
  readonly time: string
}

type Name = Pick<Subscription, 'store' | 'id'>

export const subjectOf = ({ store, id }: Name): string => `${SUBSCRIPTIONS}/${store}/${id}`
export const failureKeyOf = ({ id }: Name): string => `failures/${id}`
/** The consumer group, in the subscription's store, that keeps its checkpoint. */
export const groupOf = ({ id }: Name): string => `webhook.${id}`

export const creationOf = (subscription: Subscription): EventInput => ({
  id: subscription.id,
  subject: subjectOf(subscription),
  type: CREATED,
  dataversion: FORMAT,
  data: subscription,
})

export function subscriptionOf({ data, dataversion, id }: StoredEvent): Subscription {
  if (dataversion <= FORMAT) return data as Subscription
  throw new AmbitError(
    'newer-format',
    `The subscription ${id} was made by a newer Ambit. Upgrade this server.`,
  )
}
