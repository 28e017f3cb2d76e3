import { createHmac, randomBytes } from 'node:crypto'
import type { StoredEvent } from '@ambit/events'
import { AmbitError } from '@ambit/events/backend'
import type { Subscription } from './subscriptions'

const SECRET_PREFIX = 'whsec_'

export const newSecret = (): string => SECRET_PREFIX + randomBytes(32).toString('base64')

/** The headers of Standard Webhooks. The id is not the event's, which may hold any text. */
function headersOf(
  { id, secret }: Subscription,
  event: StoredEvent,
  body: string,
  time: number,
): Record<string, string> {
  const messageId = `${id}_${event.position}`
  const timestamp = String(Math.floor(time / 1000))
  const key = Buffer.from(secret.slice(SECRET_PREFIX.length), 'base64')
  return {
    'content-type': 'application/cloudevents+json; charset=utf-8',
    'webhook-id': messageId,
    'webhook-timestamp': timestamp,
    'webhook-signature': `v1,${createHmac('sha256', key).update(`${messageId}.${timestamp}.${body}`).digest('base64')}`,
  }
}

/** One try, which fails unless the answer is a 2xx. Nothing of the answer is kept but its status. */
export async function deliver(
  subscription: Subscription,
  event: StoredEvent,
  { signal, timeout, time }: { signal: AbortSignal; timeout: number; time: number },
): Promise<void> {
  const body = JSON.stringify(event)
  const headers = headersOf(subscription, event, body, time)
  const controller = new AbortController()
  const abort = (): void => controller.abort()
  const timer = setTimeout(abort, timeout)
  signal.addEventListener('abort', abort)
  let reason: string
  try {
    const init = { method: 'POST', headers, body, redirect: 'manual', signal: controller.signal } as const
    const response = await fetch(subscription.url, init)
    response.body?.cancel().catch(() => undefined)
    if (response.ok) return
    const isRedirect = response.status >= 300 && response.status < 400
    reason = `It answered ${response.status}${isRedirect ? ', and redirects are not followed' : ''}.`
  } catch (error) {
    const { code = 'no connection' } = ((error as Error).cause ?? {}) as NodeJS.ErrnoException
    reason = controller.signal.aborted
      ? `It gave no answer in ${timeout} ms.`
      : `It cannot be reached: ${code}.`
  } finally {
    clearTimeout(timer)
    signal.removeEventListener('abort', abort)
  }
  const message = `The webhook of subscription ${subscription.id} did not take the event at position ${event.position}. ${reason}`
  throw new AmbitError('webhook-failed', message, { reason })
}
