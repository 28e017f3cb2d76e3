import { douseUnneeded, igniteLater } from './ignition'
import type { Instance } from './instance'
import { review } from './lifetime'

export function use(user: Instance, used: Instance): void {
  user.uses.add(used)
  used.users.add(user)
  review(used)
  if (user.ignited) igniteLater(user, used)
}

export function stopUsing(user: Instance, used: Instance): void {
  user.uses.delete(used)
  used.users.delete(user)
  const { instances } = used.host
  // A discarded instance is remembered only for the sake of its users, or of a handover.
  if (used.freed && used.users.size === 0 && !used.handover && instances.get(used.info.key) === used)
    instances.delete(used.info.key)
  review(used)
}

/** `domain.getDomain`, which rolls back with the transaction that it is called in. */
export function take(user: Instance, used: Instance): void {
  if (used === user || user.uses.has(used)) return
  use(user, used)
  const { transaction } = user.host
  if (!transaction.keepsDomains) transaction.onRollback(() => stopUsing(user, used))
}

/** `domain.forgetDomain`, which does too. */
export function forget(user: Instance, used: Instance): void {
  if (!user.uses.has(used)) return
  const { transaction, notices, instances } = user.host
  stopUsing(user, used)
  notices.schedule(() => douseUnneeded(used))
  transaction.onRollback(() => {
    if (used.freed) instances.set(used.info.key, used)
    use(user, used)
  })
}
