import { AmbitError, applyChanges, applyDefaults, inspectStore, type Store, withOrigin } from '@ambit/core'
import type { Types } from '@ambit/core/serialize'
import { Recording, type Viewer } from '../record/recording'
import { withArg } from '../values/preview'
import { actionOfCommit, actionOfDomains, actionOfQuery, type Kind } from './actions'
import type { Connection, LiftedState, Message } from './extension'
import { Mirror } from './mirror'
import { invalidImport, notesOf, restorationOf } from './restore'

export interface Settings {
  readonly kinds: ReadonlySet<Kind>
  readonly limit: number
  readonly maxSize: number
  readonly types: Types | undefined
}

/** Carries one store's commits to the extension, and the extension's wishes back. */
export class Bridge {
  private readonly recording: Recording
  private readonly mirror: Mirror
  private readonly run = Math.random().toString(36).slice(2)
  /** Domains come and go in bursts, which are sent as one action. */
  private readonly domainNews: string[] = []
  /** Until there is a history, domains that are made belong to the first state. */
  private hasHistory = false
  /** The point of the timeline that the mirror shows. The timeline hears of a commit before the mirror does. */
  private point: number
  private obeying = false
  private paused = false

  constructor(
    private readonly store: Store,
    private readonly connection: Connection,
    private readonly settings: Settings,
  ) {
    this.mirror = new Mirror(settings.maxSize, settings.types)
    // The monitor may still list a commit that came before a journey, which takes an entry of its own.
    this.recording = Recording.join(store, this.viewer(), 2 * settings.limit)
    for (const node of inspectStore(store).flatMap(({ nodes }) => nodes)) {
      const about = this.recording.causes.about(node)
      if (about.target !== undefined) this.mirror.put(node, about)
    }
    this.point = this.recording.timeline.cursor
    connection.subscribe((message) => this.receive(message))
    this.init()
  }

  private viewer(): Viewer {
    const { kinds } = this.settings
    return {
      domain: (type, domain) => {
        if (this.domainNews.push(`${withArg(domain)} ${type}`) === 1)
          queueMicrotask(() => this.sendDomainNews())
      },
      node: (type, node, update) => {
        const about = this.recording.causes.about(node)
        if (about.target === undefined) return
        if (type === 'freed') return this.mirror.remove(node, about)
        if (update !== undefined) this.sendDomainNews()
        this.mirror.put(node, about, update)
      },
      commit: (commit) => {
        this.sendDomainNews()
        const { cursor, isAway } = this.recording.timeline
        this.point = cursor
        // The monitor knows of its own jump, and what answers a jump to the past belongs to it.
        if (!this.obeying || (commit.origin !== 'devtools' && !isAway))
          this.send(actionOfCommit(commit, kinds))
      },
      run: (step) => {
        if (step.changed && kinds.has('query') && !this.obeying) this.send(actionOfQuery(step))
      },
      discarded: () => {
        this.domainNews.length = 0
        this.connection.unsubscribe()
      },
    }
  }

  private init(): void {
    this.hasHistory = false
    this.connection.init(this.mirror.tree(this.run, this.point))
  }

  private send(action: object | undefined): void {
    if (action === undefined || this.paused) return
    this.hasHistory = true
    this.connection.send(action, this.mirror.tree(this.run, this.point))
  }

  private sendDomainNews(): void {
    const news = this.domainNews.splice(0)
    if (news.length === 0) return
    if (!this.hasHistory) this.init()
    else if (this.settings.kinds.has('domain')) this.send(actionOfDomains(news))
  }

  private receive({ type, payload = {}, state }: Message): void {
    if (type !== 'DISPATCH') return
    this.obeying = true
    try {
      this.obey(payload, state)
    } catch (error) {
      this.connection.error(error instanceof Error ? error.message : String(error))
    } finally {
      this.obeying = false
    }
  }

  private obey({ type, status, nextLiftedState }: NonNullable<Message['payload']>, state = 'null'): void {
    switch (type) {
      case 'JUMP_TO_STATE':
      case 'JUMP_TO_ACTION':
        return this.goTo(JSON.parse(state))
      case 'ROLLBACK':
        this.goTo(JSON.parse(state))
        return this.init()
      case 'COMMIT':
        return this.init()
      case 'RESET': {
        const states = [...this.mirror.targets().values()].flatMap((named) => [...named.values()])
        this.store.send(withOrigin('devtools', applyDefaults(states)))
        return this.init()
      }
      case 'IMPORT_STATE':
        return this.import(nextLiftedState)
      case 'PAUSE_RECORDING':
        this.paused = status === true
    }
  }

  private import(history: LiftedState | undefined): void {
    const states = history?.computedStates
    if (!Array.isArray(states)) throw invalidImport('The file holds no history of states.')
    const current = (states as LiftedState['computedStates'])!.at(history!.currentStateIndex ?? -1)
    this.goTo(current?.state)
    this.hasHistory = true
    this.connection.send(null, history)
  }

  private goTo(tree: unknown): void {
    const { run, point } = notesOf(tree)
    if (run === this.run && this.recording.timeline.reaches(point)) return this.recording.travelTo(point)
    const { changes, leftOut } = restorationOf(tree, this.mirror.targets(), this.settings.types)
    this.store.send(withOrigin('devtools', applyChanges(changes)))
    if (leftOut.length === 0) return
    const { message } = new AmbitError(
      'partly-restored',
      `These were left as they are: ${leftOut.join(', ')}. A state must be in use, within \`maxSize\`, and of classes listed in \`types\`.`,
    )
    this.connection.error(message)
  }
}
