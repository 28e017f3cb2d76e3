import { AmbitError } from '@ambit/core'
import { encode } from '../../backend/json'
import type { EventInput, StoredEvent } from '../../store/event'
import { LIMITS } from '../../store/limits'
import type { EventInfo } from '../fold'
import { digestOf, newId } from '../ids'
import { quote } from '../options'
import { extend, type Head } from './head'
import type { Model } from './model'

export type UnsavedEvent = EventInfo & { readonly data: unknown }

/** What the events of a command share. With a `commandId`, deciding it again gives events of the same ids. */
export interface Stamp {
  readonly commandId?: string
  readonly actor?: string
  readonly time?: string
}

export const eventIdOf = (subject: string, commandId: string, index: number): string =>
  digestOf('command', subject, commandId, index)

/** An aggregate's stored past, and the events that were decided on top of it. */
export class Draft {
  state: unknown
  unsaved: UnsavedEvent[] = []
  stamp: Stamp = {}
  /** What `pullEvents` has yet to hand over. A save leaves it alone, since a dispatcher pulls after the save. */
  readonly pending: UnsavedEvent[] = []
  /** How many of the unsaved events were sent in a write that may or may not have happened. */
  inDoubt = 0

  constructor(
    readonly model: Model,
    readonly subject: string,
    public head: Head,
  ) {
    this.state = head.state
  }

  assertLive(): void {
    if (!this.head.deleted) return
    throw new AmbitError(
      'subject-deleted',
      `${quote(this.subject)} was deleted, and takes no more commands.`,
      {
        reason: 'It has been deleted.',
      },
    )
  }

  record(type: string, data: unknown): UnsavedEvent {
    if (this.model.evolvers.has(type)) return this.add(type, data)
    throw new AmbitError('unknown-event', `${this.model.name} has no \`evolve\` for ${quote(type)}. Add one.`)
  }

  /** `record` for any type, the library's own too. */
  add(type: string, data: unknown): UnsavedEvent {
    const { model, subject, unsaved } = this
    this.assertLive()
    const { text } = encode(data ?? null, `The data of ${quote(type)}`, 'invalid-event', LIMITS.eventBytes)
    const { commandId, actor, time = new Date().toISOString() } = this.stamp
    const event = {
      id: commandId === undefined ? newId() : eventIdOf(subject, commandId, unsaved.length),
      subject,
      type,
      // As a store will give it back, so that the state is the same now and in every replay.
      data: JSON.parse(text) as unknown,
      time,
      version: this.head.version + unsaved.length + 1,
      ...(actor !== undefined && { actor }),
    }
    this.state = model.evolve(this.state, event)
    unsaved.push(event)
    this.pending.push(event)
    return event
  }

  /** A command that throws leaves no event behind. */
  atomically(command: () => void): void {
    const [state, count] = [this.state, this.unsaved.length]
    try {
      command()
    } catch (error) {
      this.state = state
      const dropped = this.unsaved.splice(count).length
      this.pending.length = Math.max(0, this.pending.length - dropped)
      throw error
    }
  }

  inputs(from = 0): EventInput[] {
    return this.unsaved.slice(from).map(({ id, subject, type, data, actor }) => ({
      id,
      subject,
      type,
      data,
      actor,
    }))
  }

  /** The first unsaved events were stored. They are applied again, since the store has given them their time. */
  confirm(stored: readonly StoredEvent[]): void {
    this.unsaved = this.unsaved.slice(stored.length)
    this.inDoubt = 0
    this.moveTo(extend(this.model, this.head, stored))
  }

  moveTo(head: Head): void {
    this.head = head
    this.state = extend(this.model, head, this.unsaved).state
  }
}
