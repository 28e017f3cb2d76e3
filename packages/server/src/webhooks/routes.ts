import { consumerGroup } from '@ambit/events'
import { AmbitError, checkArguments } from '@ambit/events/backend'
import { ANYTHING, checkShape, oneOf, quote } from '../checks'
import type { Route, Visit } from '../http/route'
import { choice, count, flag, list, object, text } from '../http/shapes'
import {
  CREATED,
  type Failure,
  failureKeyOf,
  groupOf,
  type Subscription,
  subscriptionOf,
  SUBSCRIPTIONS,
} from './subscriptions'
import { TARGET } from './targets'
import type { Webhooks } from './webhooks'

const publicPart = ({ id, url, subject, types, from }: Subscription): object => ({
  id,
  url,
  subject,
  types,
  from,
})

/** A subscription outlasts its token, and tells of addresses. So it is for those who run the whole store. */
async function admit({ caller, open }: Visit): Promise<void> {
  caller.needsSubject('/')
  await open()
}

export function subscriptionRoutes(webhooks: Webhooks): Route[] {
  async function find(visit: Visit): Promise<Subscription> {
    await admit(visit)
    const { store, id } = visit.path
    const event = /^[\da-f-]{36}$/.test(id) ? await webhooks.ownStore.getEvent(id) : undefined
    const subscription = event?.type === CREATED ? subscriptionOf(event) : undefined
    if (subscription?.store === store) return subscription
    throw new AmbitError('subscription-not-found', `The store has no subscription ${quote(id)}.`)
  }

  const from = choice('now', 'beginning')
  const types = list(text(), 'Types, or patterns such as order.*. By default all.')
  const shown = { id: text(), url: text(), subject: text(), from }
  const all = { path: '/stores/:store/subscriptions', access: 'admin' } as const
  const one = { ...all, path: `${all.path}/:id` }
  return [
    {
      ...all,
      name: 'createSubscription',
      summary: 'Has the events of a subtree delivered to a webhook. Only this answer holds the secret.',
      methods: ['POST'],
      fields: { url: text(), subject: text('By default /.'), types, from },
      required: ['url'],
      answer: object({ ...shown, secret: text() }, { types }),
      async handle(visit) {
        await admit(visit)
        const optional = { subject: ANYTHING, types: ANYTHING, from: oneOf('now', 'beginning') }
        checkShape(visit.input, 'A subscription', { url: TARGET }, optional)
        const { url = '', subject = '/', types, from = 'now' } = visit.input as Partial<Subscription>
        checkArguments.observe(subject, { types })
        const made = await webhooks.create({
          store: visit.path.store,
          url: new URL(url).href,
          subject,
          types,
          from,
        })
        return { ...publicPart(made), secret: made.secret }
      },
    },
    {
      ...all,
      name: 'listSubscriptions',
      summary: 'Lists the subscriptions of a store.',
      methods: ['GET'],
      answer: object({ subscriptions: list(object(shown, { types })) }),
      async handle(visit) {
        await admit(visit)
        const subject = `${SUBSCRIPTIONS}/${visit.path.store}`
        const events = await webhooks.ownStore.query({ subject, recursive: true, types: [CREATED] })
        return { subscriptions: events.map((event) => publicPart(subscriptionOf(event))) }
      },
    },
    {
      ...one,
      name: 'getSubscription',
      summary: 'Tells how far a subscription has come, and what holds it up.',
      methods: ['GET'],
      answer: object(
        {
          ...shown,
          allowed: flag('Whether its address is still on the allow list.'),
          position: count('Every event up to here is delivered.'),
          lag: count('How many events wait.'),
        },
        { types, failure: object({ position: count(), attempts: count(), reason: text(), time: text() }) },
      ),
      async handle(visit) {
        const subscription = await find(visit)
        const { position, lag } = await consumerGroup(await visit.open(), groupOf(subscription)).status()
        const last = (await webhooks.ownStore.getRecord(failureKeyOf(subscription)))?.value as
          Failure | undefined
        const failure = last !== undefined && last.position > position ? last : undefined
        return {
          ...publicPart(subscription),
          allowed: webhooks.targets.has(subscription.url),
          position,
          lag,
          failure,
        }
      },
    },
    {
      ...one,
      name: 'removeSubscription',
      summary: 'Ends a subscription, and erases its secret.',
      methods: ['DELETE'],
      answer: object({}),
      async handle(visit) {
        await webhooks.remove(await find(visit))
        return {}
      },
    },
  ]
}
