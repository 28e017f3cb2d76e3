import { AmbitError, show } from '../errors'
import { foreignError } from '../graph/readable'
import type { Node } from '../graph/node'
import type { Action } from './action'
import { isObject } from './content'
import { assertFunction, assertNamed, type HandleOptions } from './options'
import { building, type Host, type Owner } from './owner'
import type { ReadContext } from './read'

/** The property that leads from what users hold to the `Handle` behind it. */
export const HANDLE = Symbol('ambit.handle')

export type HandleKind = 'state' | 'collection' | 'query' | 'command' | 'event' | 'invariant'
export type HookStage = 'before' | 'after' | 'changed' | 'emitted'
export type HookFunction = (context: ReadContext, arg: never) => Action

export interface Hook {
  readonly stage: HookStage
  readonly run: HookFunction
  /** The instance that added it, and with which it ends. */
  readonly by: Owner
}

/** A state, query, command, event or invariant of one instance of a domain. */
export abstract class Handle {
  readonly name: string
  private readonly isHidden: boolean
  /** Its place among the handles of its instance. */
  index = -1
  hooks: readonly Hook[] | undefined = undefined

  constructor(
    readonly owner: Owner,
    options: HandleOptions,
  ) {
    assertNamed(options, (this as Handle).kind, owner.info.name)
    this.name = options.name
    this.isHidden = options.inspectable === false
  }

  abstract get kind(): HandleKind

  /**
   * The options that would define it again. States, queries and commands do not keep the object that they
   * were given. Once thousands of those have lived long, V8 makes that literal in its old generation, from where it
   * keeps each short-lived store alive. Making a store then takes several times as long.
   */
  protected abstract get options(): HandleOptions

  /** For the `options` of a handle that has not kept them. */
  protected optionsWith(own: object): HandleOptions {
    return { name: this.name, inspectable: !this.isHidden, ...own }
  }

  get scope(): Host {
    return this.owner.host
  }

  get inspectable(): boolean {
    return !this.isHidden && this.owner.inspectable
  }

  label(_node?: Node): string {
    return `${this.owner.info.name}.${this.name}`
  }

  /** This handle, or its successor if its instance was freed. */
  live(): this {
    return this.owner.freed ? this.owner.successorOf(this) : this
  }

  /** Like `live`, for a handle that a user brought to a store. */
  liveIn(host: Host): this {
    if (this.scope !== host) throw foreignError(this.label())
    return this.live()
  }

  /** Defines the same handle in another instance. */
  copyTo(owner: Owner): this {
    const Class = this.constructor as new (owner: Owner, options: HandleOptions) => this
    return owner.register(new Class(owner, this.options))
  }

  addHook(hook: Hook): void {
    // A new array each time, so that a hook may add another while the list is being run.
    this.hooks = [...(this.hooks ?? []), hook]
    if (hook.by === this.owner) return
    hook.by.addCleanup(() => {
      const rest = this.hooks?.filter((other) => other !== hook)
      this.hooks = rest?.length ? rest : undefined
    })
  }

  /** Takes over what other domains had attached to the handle of a discarded instance. */
  inherit(predecessor: this): void {
    for (const hook of predecessor.hooks ?? []) if (!hook.by.freed) this.addHook(hook)
  }

  /** Its nodes in the graph. */
  nodes(): Node[] {
    return []
  }

  /** Called when its instance has been freed. */
  retire(): void {}
}

/**
 * The function that users hold. Those of states, queries and commands find their handle on themselves and close over
 * nothing, which spares each of them a scope of its own on the heap.
 */
export interface Facade<H extends Handle = Handle> {
  [HANDLE]: H
}

/** The handle behind something that a user passed, if there is one. */
export function handleOf(value: unknown): Handle | undefined {
  return typeof value === 'function' || isObject(value) ? (value as Partial<Facade>)[HANDLE] : undefined
}

export function wrongHandle(expected: string, value: unknown, remedy: string): AmbitError {
  const handle = handleOf(value)
  const actual = handle ? `the ${handle.kind} ${handle.label()}` : show(value)
  return new AmbitError(
    'invalid-handle',
    `Expected ${expected}, but got ${actual}.${remedy && ` ${remedy}.`}`,
  )
}

/** Makes the method that adds a hook. All handles of a kind share it, which keeps them small. */
export function hookMethod(stage: HookStage): (this: Facade, run: HookFunction) => void {
  return function (run) {
    const by = building ?? this[HANDLE].live().owner
    const handle = this[HANDLE].liveIn(by.host)
    assertFunction(run, stage, handle)
    handle.addHook({ stage, run, by })
  }
}
