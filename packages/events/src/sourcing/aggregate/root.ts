import { AmbitError } from '@ambit/core'
import { AggregateRoot, type DomainEvent } from '@ambit/ddd'
import { invalidOptions, isObject, isPromise, quote } from '../options'
import { Draft, type Stamp, type UnsavedEvent } from './draft'
import { emptyHead, type Head } from './head'
import { asyncCommand, type Model, modelOf, ownEventsOf } from './model'
import { refuse } from './refuse'

/** An argument that may be left out if it takes `undefined`, and what follows it. */
export type ArgOf<Arg, Rest extends unknown[] = []> = undefined extends Arg
  ? [arg?: Arg, ...Rest]
  : [arg: Arg, ...Rest]

/** Any one of an aggregate's events, as `{ type, data }`. */
export type NewEvent<Events> = string extends keyof Events
  ? { readonly type: string; readonly data?: unknown }
  : {
      [Type in keyof Events & string]: undefined extends Events[Type]
        ? { readonly type: Type; readonly data?: Events[Type] }
        : { readonly type: Type; readonly data: Events[Type] }
    }[keyof Events & string]

const DRAFT = /* @__PURE__ */ Symbol.for('ambit.draft')

export const draftOf = (root: AnyRoot): Draft => (root as unknown as { [DRAFT]: Draft })[DRAFT]

export const isRoot = (value: unknown): value is AnyRoot => isObject(value) && DRAFT in value

/** One aggregate: its state after the stored events, and after those that are not saved yet. */
export class SourcedRoot<State, Events, Commands> extends AggregateRoot<string, Events> {
  /** For type inference alone. */
  declare readonly '~types': { readonly state: State; readonly events: Events; readonly commands: Commands }

  /** Makes one that has no event yet. */
  constructor(id: string) {
    const model = modelOf('An aggregate', new.target)
    const subject = model.subjectOf(id)
    super({ id })
    const draft = new Draft(model, subject, emptyHead(model))
    const madeAt = this.createdAt
    Object.defineProperties(this, {
      [DRAFT]: { value: draft },
      createdAt: { get: () => draft.head.createdAt ?? draft.unsaved[0]?.time ?? madeAt },
    })
  }

  get state(): State {
    return draftOf(this).state as State
  }

  /** The number of its events, unsaved ones included. */
  get version(): number {
    return this.savedVersion + draftOf(this).unsaved.length
  }

  get savedVersion(): number {
    return draftOf(this).head.version
  }

  get subject(): string {
    return draftOf(this).subject
  }

  /** Whether it has an event, and was not deleted. */
  get exists(): boolean {
    return this.version > 0 && !this.deleted
  }

  get deleted(): boolean {
    return draftOf(this).head.deleted === true
  }

  /** The time of its last event. */
  override get updatedAt(): string {
    const { unsaved, head } = draftOf(this)
    return unsaved.at(-1)?.time ?? head.updatedAt ?? this.createdAt
  }

  /** The events that a repository's `save` will store, oldest first. */
  get unsavedEvents(): readonly (NewEvent<Events> & UnsavedEvent)[] {
    return [...draftOf(this).unsaved] as (NewEvent<Events> & UnsavedEvent)[]
  }

  override get pendingEvents(): readonly DomainEvent<Events>[] {
    return draftOf(this).pending.map((event) => domainEventOf(this.id, event))
  }

  /** Hands over the events that it has recorded, once, as any `AggregateRoot` does: before `save`, or after it. */
  override pullEvents(last?: { readonly id: string }): DomainEvent<Events>[] {
    const pending = this.pendingEvents
    const count = last ? pending.findIndex(({ id }) => id === last.id) + 1 : pending.length
    draftOf(this).pending.splice(0, count)
    return pending.slice(0, count)
  }

  /** Decides a command, and applies its events. They stay unsaved. A refusal throws, and changes nothing. */
  execute<Name extends keyof Commands & string>(name: Name, ...[arg]: ArgOf<Commands[Name]>): void {
    run(this, name, arg)
  }

  /** For the methods of a class: applies an event, and keeps it for `save`. */
  protected override record<Type extends keyof Events & string>(
    type: Type,
    ...[data]: undefined extends Events[Type] ? [data?: Events[Type]] : [data: Events[Type]]
  ): DomainEvent<Events> {
    return domainEventOf(this.id, draftOf(this).record(type, data))
  }
}

/** What every aggregate has, whatever its types. */
export interface AnyRoot {
  readonly id: string
  readonly '~types': { readonly state: unknown; readonly events: unknown; readonly commands: unknown }
}

/** What `defineAggregate` returns, or a class that extends it. */
export interface AnyAggregate {
  new (id: string): AnyRoot
  /** The methods of a class that may be run by name. */
  readonly commands?: readonly string[]
}

function domainEventOf<Events>(
  aggregateId: string,
  { id, type, data, time }: UnsavedEvent,
): DomainEvent<Events> {
  return Object.freeze({ id, type, aggregateId, payload: data, time }) as DomainEvent<Events>
}

export function open<A extends AnyAggregate>(
  aggregate: A,
  id: string,
  head: Head,
  stamp?: Stamp,
): InstanceType<A> {
  const root = new aggregate(id)
  draftOf(root).moveTo(head)
  if (stamp) draftOf(root).stamp = stamp
  return root as InstanceType<A>
}

export function commandsOf(model: Model, aggregate: AnyAggregate): string[] {
  return [...new Set([...model.deciders.keys(), ...(aggregate.commands ?? [])])]
}

/** A schema under a misspelt name would check nothing. Only a class knows all of its commands, so a definition cannot tell. */
export function checkSchemas(model: Model, aggregate: AnyAggregate): void {
  const known = commandsOf(model, aggregate)
  const stray = [...model.schemas.keys()].find((name) => !known.includes(name))
  if (stray === undefined) return
  throw invalidOptions(
    model.name,
    `has a schema for ${quote(stray)}, which is none of its commands. It has: ${known.join(', ') || 'none'}`,
  )
}

/** Runs a command by name. The name may come from outside, so only listed methods are reached. */
export function run(root: AnyRoot, name: string, arg: unknown): void {
  const draft = draftOf(root)
  const { model } = draft
  const aggregate = root.constructor as AnyAggregate
  const label = `${model.name}.${name}`
  const decider = model.deciders.get(name)
  const method: unknown = aggregate.commands?.includes(name) && Reflect.get(root, name)
  if (decider === undefined && typeof method !== 'function')
    throw unknownCommand(
      model.name,
      name,
      commandsOf(model, aggregate).filter((known) => known !== name),
    )

  const parsed = model.parse(name, arg)
  if (decider === undefined)
    return change(root, label, () => Reflect.apply(method as () => unknown, root, [parsed]))
  draft.assertLive()
  const events = ownEventsOf(label, decider(draft.state, parsed, { id: root.id, actor: draft.stamp.actor }))
  draft.atomically(() => events.forEach(({ type, data }) => draft.record(type, data)))
}

/** Runs code that calls an aggregate's methods. A failed `Result`, as methods on `@ambit/ddd` return, is a refusal. */
export function change(root: AnyRoot, label: string, work: () => unknown): void {
  const draft = draftOf(root)
  draft.assertLive()
  draft.atomically(() => {
    const result = work()
    if (isPromise(result)) throw asyncCommand(label)
    if (!isObject(result) || result.ok !== false) return
    const first: unknown = Array.isArray(result.error) ? result.error[0] : result.error
    const reason = isObject(first) ? first.message : first
    refuse(typeof reason === 'string' ? reason : 'It is not allowed.', result.error)
  })
}

export function unknownCommand(owner: string, name: unknown, known: readonly string[]): AmbitError {
  return new AmbitError(
    'unknown-command',
    `${owner} has no command ${quote(name)}. It has: ${known.join(', ') || 'none'}.`,
  )
}
