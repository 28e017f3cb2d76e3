import type { Action } from '../domain/action'
import type { Cause, Commit } from '../domain/commit'
import { apply, step } from './apply'
import { conclude } from './conclude'
import { commandsOf, type Draft, everything, inspectable } from './draft'
import type { Runtime } from './runtime'
import type { Transaction } from './transaction'

/** Runs one transaction, and then tells the listeners unless they are being told of an earlier one. */
export function send(runtime: Runtime, action: Action, cause?: Cause): void {
  if (runtime.discarded || runtime.locked) runtime.assertUnlocked('send')
  const { transaction, notices } = runtime
  runtime.overlay?.show(false)
  transaction.begin(cause)
  let draft: Draft | undefined
  try {
    apply(transaction, action, 0)
    if (notices.busy) notices.cascade.count(transaction)
    if (transaction.rules.due || transaction.isExternal || runtime.audience > 0) draft = conclude(transaction)
  } catch (error) {
    rollback(transaction, error)
    notices.flushUnlocked()
    throw error
  }
  commit(transaction, draft)
  runtime.overlay?.renew()
  notices.flushUnlocked()
}

function commit(transaction: Transaction, draft: Draft | undefined): void {
  if (draft !== undefined) announceCommit(transaction, draft)
  if (transaction.events !== undefined) announceEvents(transaction)
  if (transaction.followUps !== undefined) scheduleFollowUp(transaction)
  transaction.journal.commit()
  transaction.end()
}

function rollback(transaction: Transaction, error: unknown): void {
  const { runtime, origin } = transaction
  transaction.takeBack()
  if (!runtime.notices.cascade.stopped) {
    runtime.plugins.tell('onRollback', () => [
      { error, origin, commands: commandsOf(transaction, inspectable) },
    ])
  }
  transaction.end()
}

function announceCommit(transaction: Transaction, draft: Draft): void {
  const { runtime } = transaction
  const { notices, commitListeners, plugins } = runtime

  draft.forEachTracker('committed', ({ tracker, domain }, commit) => {
    const info = domain
      ? ({ source: 'module', domain, name: tracker.name } as const)
      : ({ source: 'plugin' } as const)
    notices.schedule(() => runtime.guard(() => tracker.committed!(commit, runtime.context), info))
  })

  const whole = commitListeners.size > 0 ? withNews(draft.commit(everything)) : undefined
  // Queued even with nobody to tell, since the query notices behind it take it as their cause.
  notices.tell(() => {
    if (whole) commitListeners.tell(whole, (error) => runtime.report(error, { source: 'listener' }))
  })
  plugins.tell('onCommit', () => {
    const shown = draft.commit(inspectable)
    return withNews(shown) || (transaction.movesTasks && shown.commands.length > 0) ? [shown] : undefined
  })
  if (runtime.nodeChanged === undefined) return
  for (const node of draft.writtenNodes()) runtime.nodeChanged('updated', node)
}

function withNews(commit: Commit): Commit | undefined {
  return commit.changes.length > 0 || commit.events.length > 0 ? commit : undefined
}

function announceEvents({ runtime, events = [] }: Transaction): void {
  for (const { handle, value } of events) {
    runtime.notices.tell(() =>
      handle.listeners.tell(value, (error) =>
        runtime.report(error, { source: 'listener', domain: handle.owner.info, name: handle.name }),
      ),
    )
  }
}

function scheduleFollowUp({ runtime, followUps = [], id }: Transaction): void {
  const actions = followUps.map((hook) => step((transaction, depth) => apply(transaction, hook(), depth)))
  runtime.notices.schedule(() =>
    runtime.guard(() => send(runtime, actions, { commit: id }), { source: 'hook' }),
  )
}
