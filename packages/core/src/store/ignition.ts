import type { Instance } from './instance'

/** An instance, and all that it uses near or far, the users first. It stops at those that `includes` refuses. */
function withAllUsed(root: Instance, includes: (instance: Instance) => boolean): Instance[] {
  const found = new Set(includes(root) ? [root] : [])
  for (const instance of found) for (const used of instance.uses) if (includes(used)) found.add(used)
  return [...found]
}

/** Starts the effects of an instance and of those that it uses. */
export function ignite(root: Instance): void {
  const instances = withAllUsed(root, (instance) => !instance.ignited && !instance.freed)
  if (instances.length === 0) return
  for (const instance of instances) instance.ignited = true
  // Listeners wait until all are subscribed, so that no effect misses what another sends as it starts.
  root.host.notices.pause(() => {
    for (const instance of instances.reverse()) {
      instance.announce('ignited')
      for (const effect of [...instance.effects]) if (instance.ignited) effect.start()
    }
  })
}

/** Ignites on behalf of a user, unless the transaction that began the use is rolled back. */
export function igniteLater(user: Instance, used: Instance): void {
  user.host.notices.schedule(() => {
    if (user.ignited && user.uses.has(used)) ignite(used)
  })
}

export function douse(instance: Instance): void {
  instance.ignited = false
  for (const effect of instance.effects) effect.stop()
}

/** Stops the effects of a forgotten instance, and of those it uses, where nothing else needs them. */
export function douseUnneeded(forgotten: Instance): void {
  const unneeded = new Set(withAllUsed(forgotten, (instance) => instance.ignited))
  const needed = [...unneeded].filter(
    (instance) =>
      instance.ignitedDirectly ||
      instance.holds.length > 0 ||
      [...instance.users].some((user) => user.ignited && !unneeded.has(user)),
  )
  for (const root of needed) {
    for (const instance of withAllUsed(root, (other) => unneeded.has(other))) unneeded.delete(instance)
  }
  unneeded.forEach(douse)
}
