import { type Commit, type DomainContext, storeOf, type Subscription } from '@ambit/core'

export interface Answers {
  /** Notes a commit that is no edit, once it stands. */
  readonly follow: (id: number) => void
  /** Whether a transaction follows from such a commit, through any number of hooks, effects and listeners. */
  readonly includes: (commit: Commit) => boolean
}

/** A chain may pass through commits that no tracker sees. So it listens to the whole store, but only while one lasts. */
export function followAnswers(domain: DomainContext): Answers {
  const ids = new Set<number>()
  let latest = 0
  let subscription: Subscription | undefined

  const includes = ({ cause }: Commit): boolean => cause.commit !== undefined && ids.has(cause.commit)
  function stop(): void {
    subscription?.unsubscribe()
    subscription = undefined
    ids.clear()
  }
  function hear(commit: Commit): void {
    if (includes(commit)) ids.add(commit.id)
    else if (commit.cause.commit === undefined && commit.id > latest) stop()
  }
  domain.onFree(stop)

  return {
    includes,
    follow(id) {
      ids.add((latest = id))
      subscription ??= storeOf(domain).onCommit(hear)
    },
  }
}
