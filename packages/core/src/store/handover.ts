import { isWritable, Unwritten, type WritableHandle } from '../domain/state'
import { NO_VALUE } from '../graph/node'
import { dismantle, shutDown } from './free'
import { ignite } from './ignition'
import type { Instance } from './instance'
import { take } from './uses'

/** What passes from an instance to the one that takes its place. */
export class Handover {
  private readonly states: { handle: WritableHandle; value: unknown }[]
  private readonly holds: Instance['holds']
  private readonly uses: Instance[]
  private readonly ignited: boolean

  constructor(readonly old: Instance) {
    old.host.overlay?.show(false)
    // A state that was never written follows its new default.
    this.states = old.handles
      .filter(isWritable)
      .filter(({ node }) => node.version !== NO_VALUE && !(node.value instanceof Unwritten))
      .map((handle) => ({ handle, value: handle.present?.(handle.node.value) ?? handle.node.value }))
    this.uses = [...old.uses]
    this.ignited = old.ignited
    shutDown(old)
    this.holds = old.holds.splice(0)
  }

  end(): void {
    const { host, info } = this.old
    const instance = host.instances.get(info.key) ?? this.old
    instance.handover = this
    shutDown(instance)
    dismantle(instance)
    // Left on the list, it hands its event listeners and others' hooks to its successor.
    host.instances.set(info.key, instance)
  }

  restore(handle: WritableHandle): void {
    const namesakes = (handles: readonly WritableHandle[]): WritableHandle[] =>
      handles.filter(({ kind, name }) => kind === handle.kind && name === handle.name)
    const place = namesakes((handle.owner as Instance).handles.filter(isWritable)).length - 1
    const predecessor = namesakes(this.old.handles.filter(isWritable))[place]
    const state = this.states.find((state) => state.handle === predecessor)
    if (state === undefined) return
    handle.startWith(handle.absorb?.(state.value) ?? state.value)
    handle.outranksSnapshots = state.handle.outranksSnapshots
  }

  finish(): void {
    const { old } = this
    const instance = old.current()
    old.handover = instance.handover = undefined
    // States that were made after `impl` had returned are made again, or their values would be lost.
    for (const { handle, value } of this.states) {
      if (handle.index < old.builtHandles || instance.counterpartOf(handle) !== undefined) continue
      const copy = old.successorOf(handle)
      copy.startWith(copy.absorb?.(value) ?? value)
    }
    for (const hold of this.holds) hold.moveTo(instance)
    for (const used of this.uses) take(instance, used.current())
    instance.ignitedDirectly = old.ignitedDirectly
    if (this.ignited) ignite(instance)
  }
}
