import { type Action, AmbitError, inspectStore, type ReadContext } from '@ambit/core'
import { assertFunction, type RemeshCommandContext, type RemeshCommandOutput } from '../handles/common'
import type { Layer, Member } from '../layer'
import type { Any, Serializable } from '../vocabulary'

/** What a server loaded, by the `key` of each `domain.preload`. */
export type PreloadedState = Record<string, Serializable>

/** What the `query` of `domain.preload` is given. */
export type RemeshDomainPreloadQueryContext = RemeshCommandContext
/** What the `command` of `domain.preload` is given. */
export type RemeshDomainPreloadCommandContext = RemeshCommandContext
/** What the `command` of `domain.preload` returns. */
export type RemeshDomainPreloadCommandOutput = RemeshCommandOutput

/** What `domain.preload` takes. */
export type RemeshDomainPreloadOptions<T extends Serializable> = {
  /** Its place in the preloaded state. No other in the store may have the same. */
  key: string
  query: (context: RemeshDomainPreloadQueryContext) => Promise<T>
  command: (context: RemeshDomainPreloadCommandContext, data: T) => RemeshDomainPreloadCommandOutput
}

interface Entry {
  readonly member: Member
  readonly options: RemeshDomainPreloadOptions<Any>
  readonly put: (data: unknown) => Action
  loading?: Promise<void>
}

interface Loads {
  readonly entries: Entry[]
  /** In the order in which the results came. */
  readonly results: Map<string, Serializable>
}

/** Loads the data of `domain.preload` on a server, and hands out `preloadedState` in a browser. */
export class Preloading {
  private readonly given: Map<string, Serializable>
  /** As in Remesh, a domain without an argument gets its data once, and later starts from its defaults. */
  private readonly served = new Set<string>()
  /** Who took or loaded the value of each key. */
  private readonly owners = new Map<string, Entry>()
  private readonly loads = new Map<Member, Loads>()
  /** For instances that are new. Nothing can be sent while their `impl` runs. */
  private due = new Map<Entry, Action>()

  constructor(
    private readonly layer: Layer,
    given: PreloadedState = {},
  ) {
    this.given = new Map(Object.entries(given))
  }

  add(member: Member, options: Entry['options']): void {
    const { domain, info } = member
    if (typeof options?.key !== 'string')
      throw new AmbitError('invalid-options', `Each preload of ${info.name} needs a \`key\`, as a string.`)
    for (const part of ['query', 'command'] as const)
      assertFunction(options[part], part, `The preload ${JSON.stringify(options.key)} of ${info.name}`)

    const put = domain.command({
      name: 'PreloadCommand',
      inspectable: false,
      impl: (core, data: unknown) => this.layer.toAction(options.command(this.layer.contextOver(core), data)),
    })
    const entry: Entry = { member, options, put }
    const loads: Loads = this.loads.get(member) ?? { entries: [], results: new Map() }
    this.loads.set(member, loads)
    loads.entries.push(entry)
    domain.onFree(() => {
      this.loads.delete(member)
      this.due.delete(entry)
      if (this.owners.get(options.key) === entry) this.owners.delete(options.key)
    })
    if (this.given.has(options.key)) this.hand(entry, loads.entries.length)
  }

  /** Sends what is due, unless a command, a query or an `impl` is running. */
  flush(mayBeLocked = true): void {
    for (const [entry, action] of this.due) {
      this.due.delete(entry)
      try {
        this.layer.store.send(action)
      } catch (error) {
        if (!(mayBeLocked && error instanceof AmbitError && error.code === 'send-not-allowed')) throw error
        // Back to the front, so that a domain still gets its data after those that it uses.
        this.due = new Map([[entry, action], ...this.due])
        return
      }
    }
  }

  /** Puts what is due ahead of a command's action, which may write to a domain that the command has just made. */
  before(action: Action): Action {
    if (this.due.size === 0) return action
    const actions = [...this.due.values(), action]
    this.due.clear()
    return actions
  }

  get isDue(): boolean {
    return this.due.size > 0
  }

  /** Loads a domain after those that it uses. `seen` ends a cycle, and visits each domain once. */
  async load(key: string, seen = new Map<string, Promise<void> | undefined>()): Promise<void> {
    if (seen.has(key)) return seen.get(key)
    seen.set(key, undefined)
    const member = this.layer.members.get(key)
    const used = [...(member?.uses ?? this.usesOfOther(key))].map((other) => this.load(other, seen))
    const own = (): Promise<unknown> =>
      Promise.all((this.loads.get(member!)?.entries ?? []).map((entry) => this.loadOnce(entry)))
    const all = (used.length > 0 ? Promise.all(used).then(own) : own()).then(() => {})
    seen.set(key, all)
    return all
  }

  /** That of one domain, or of all. */
  stateOf(key?: string): PreloadedState {
    const chosen = [...this.loads].filter(([{ info }]) => key === undefined || info.key === key)
    return Object.fromEntries(chosen.flatMap(([, { results }]) => [...results]))
  }

  private usesOfOther(key: string): string[] {
    const details = inspectStore(this.layer.store).find(({ domain }) => domain.key === key)
    return details?.uses.map((used) => used.key) ?? []
  }

  private loadOnce(entry: Entry): Promise<void> {
    const { member, options, put } = entry
    const { layer } = this
    const run = async (): Promise<void> => {
      const context: ReadContext = { get: (source) => layer.store.query(layer.resolve(source) as never) }
      const data = (await options.query(context)) as Serializable
      if (!this.loads.has(member)) return
      member.domain.send(put(data))
      this.claim(entry)
      this.loads.get(member)?.results.set(options.key, data)
    }
    return (entry.loading ??= run().catch((error: unknown) => {
      entry.loading = undefined
      throw error
    }))
  }

  /** Reports a key that is not this entry's alone. */
  private claim(entry: Entry): void {
    const { member, options } = entry
    const owner = this.owners.get(options.key) ?? entry
    this.owners.set(options.key, owner)
    if (owner === entry) return
    const message = `${owner.member.info.id} and ${member.info.id} both preload under the key ${JSON.stringify(options.key)}, which holds one value. Give each its own key.`
    member.domain.report(new AmbitError('key-in-use', message), 'preload')
  }

  private hand(entry: Entry, number: number): void {
    const { domain, info } = entry.member
    const { key } = entry.options
    const serving = JSON.stringify([info.key, key])
    if (this.served.has(serving)) return
    this.claim(entry)
    // A state, so that the value is not used up by an instance that a rollback takes back.
    const TakenState = domain.state({
      name: `PreloadedState${number}`,
      default: false,
      inspectable: false,
      transient: true,
    })
    domain.onFree(({ get }) => get(TakenState()) && info.arg === undefined && this.served.add(serving))
    this.due.set(entry, [TakenState().new(true), entry.put(this.given.get(key))])
    // For an instance that is made where no flush follows, as in a watched query.
    queueMicrotask(() => {
      try {
        this.flush(false)
      } catch (error) {
        domain.report(error, 'preload')
      }
    })
  }
}

export function preloadingOf(layer: Layer): Preloading {
  return (layer.preloading ??= new Preloading(layer))
}
