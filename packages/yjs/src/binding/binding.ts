import { type Action, AmbitError, type Commit, inspectState, type RowKey, type Writable } from '@ambit/core'
import type * as Y from 'yjs'
import { markOf, type Values } from '../layout/cells'
import { LAYOUT_VERSION, Sheet } from '../layout/sheet'
import type { Spot } from '../layout/spot'
import { ruleFor, type TextRule } from '../layout/text-rule'
import { wholeText } from '../merge/text'
import type { Courier } from './courier'
import { type Direction, History } from './history'
import { Link } from './link'
import type { Get, Shared } from './shared'
import { SharedRows } from './shared-rows'
import { SharedState } from './shared-state'

export interface Settings {
  /** The domain's name, for messages. */
  readonly label: string
  readonly key: string
  readonly states: Readonly<Record<string, Writable>>
  readonly text: TextRule
  readonly values: Values
  readonly limit: number
  readonly groupWithin: number
}

/** What the binding has to tell the store besides the shared states. */
export interface Progress {
  readonly canUndo: boolean
  readonly canRedo: boolean
  /** Changes when a string may have got another `Y.Text`, though it reads the same. */
  readonly textRevision: number
}

/** Whether changes under this origin are the user's own, and so are shared. */
export function isOwn({ origin }: Commit): boolean {
  return origin === 'local' || origin === 'history'
}

/** Keeps the states of one `bindYjs` and their part of the document alike. */
export class Binding {
  private readonly sheet: Sheet
  private readonly byName = new Map<string, Shared>()
  private readonly byTarget = new Map<Writable, Shared>()
  private live: { readonly link: Link; readonly history: History } | undefined = undefined
  /** The commits from before the start. */
  private readonly early: Commit[] = []
  private readonly problems: AmbitError[] = []
  private isProgressDue = false
  /** The revision of the texts that the store was given. It is kept up only once someone has asked for a `Y.Text`. */
  private textRevision = 0
  private hasEditors = false
  /** Set once the document has a layout that this release does not know. */
  private newerLayout: AmbitError | undefined = undefined

  constructor(
    private readonly doc: Y.Doc,
    private readonly settings: Settings,
    readonly courier: Courier,
    private readonly showProgress: (progress: Progress) => Action,
  ) {
    const { key, states, text, values } = settings
    const leaveOut = (where: string, cause?: unknown): void => this.leaveOut(where, cause)
    const sheet = (this.sheet = new Sheet(doc, key, {
      changed: (spot) => this.ownerOf(spot)?.notice(spot),
      strange: leaveOut,
      writing: (key, before, after) => this.live!.history.note(key, before, after),
    }))
    for (const [name, target] of Object.entries(states)) {
      const Kind = inspectState(target).kind === 'collection' ? SharedRows : SharedState
      const shared = new Kind(
        { sheet, values, later: courier.later, leaveOut },
        name,
        target,
        ruleFor(text, name),
      )
      this.byName.set(name, shared)
      this.byTarget.set(target, shared)
    }
  }

  /** Reads the document, writes the edits that were made meanwhile, and follows it from here on. */
  start(get: Get): void {
    if (this.live === undefined) this.open(get).deliver()
  }

  free(get: Get): void {
    // The domain was never ignited, and its edits would go with it.
    if (this.early.length > 0) this.open(get)
    this.live?.link.leave(this)
    this.live?.history.destroy()
    this.live = undefined
  }

  assertLayoutKnown(): void {
    if (this.newerLayout !== undefined) throw this.newerLayout
  }

  check(commit: Commit): void {
    if (!isOwn(commit)) return
    this.assertLayoutKnown()
    for (const change of commit.changes) this.byTarget.get(change.target)!.assertStorable(change)
    this.live?.link.stage(this, commit)
  }

  committed(commit: Commit): void {
    if (isOwn(commit)) {
      if (this.live === undefined) this.early.push(commit)
      else this.live.link.release(commit.id)
    } else if (commit.origin === 'peer') {
      for (const change of commit.changes) this.byTarget.get(change.target)!.confirm(change)
    } else {
      for (const target of new Set(commit.changes.map((change) => change.target)))
        this.byTarget.get(target)!.stray(commit.origin === 'snapshot')
      this.live?.link.deliver()
    }
  }

  write(transaction: Y.Transaction, { changes }: Commit, isOvertaken: boolean): void {
    if (this.live === undefined || this.newerLayout !== undefined) return
    this.live.history.begin(transaction)
    for (const change of changes) this.byTarget.get(change.target)!.write(transaction, change, isOvertaken)
    for (const shared of this.byName.values()) shared.settleDefault()
  }

  follow(transaction: Y.Transaction): void {
    if ((transaction.changed as Map<object, unknown>).has(this.sheet.meta) && this.isLayoutKnown())
      for (const shared of this.byName.values()) shared.refreshDefaults()
    if (this.newerLayout === undefined) this.sheet.follow(transaction)
  }

  get hasNews(): boolean {
    if (this.isProgressDue || this.hasNewTexts || this.problems.length > 0) return true
    if (this.newerLayout === undefined)
      for (const shared of this.byName.values()) if (shared.hasNews) return true
    return false
  }

  /** Adds to `actions` what the store must be given. A `flatMap` of returned lists takes a fiftieth of an edit. */
  collect(get: Get, actions: Action[]): void {
    if (this.newerLayout === undefined)
      for (const shared of this.byName.values())
        if (shared.hasNews) for (const action of shared.collect(get)) actions.push(action)
    if (!this.isProgressDue && !this.hasNewTexts) return
    this.isProgressDue = false
    const { history } = this.live!
    const [canUndo, canRedo] = [history.can('undo'), history.can('redo')]
    this.textRevision = this.sheet.partsRevision
    actions.push(this.showProgress({ canUndo, canRedo, textRevision: this.textRevision }))
  }

  /** Called outside the transaction, since `onError` may send. */
  reportProblems(): void {
    if (this.problems.length > 0) for (const problem of this.problems.splice(0)) this.courier.report(problem)
  }

  travel(direction: Direction, get: Get): void {
    this.start(get)
    this.assertLayoutKnown()
    const { history, link } = this.live!
    this.isProgressDue = true
    history.travel(direction)
    link.deliver()
  }

  clearHistory(): void {
    this.live?.history.clear()
  }

  textAt(get: Get, name: string, path: readonly RowKey[]): Y.Text | undefined {
    this.hasEditors = true
    const shared = this.byName.get(name)!
    const [start, startRule, steps] = shared.locate(get, path)
    let [found, rule] = [start, startRule]
    for (const step of steps) {
      if (markOf(found?.cell) !== 'array') rule = ruleFor(rule, String(step))
      found = found && shared.child(found, step)
    }
    if (found === undefined || !rule?.isText || this.newerLayout !== undefined) return undefined
    const { spot, cell } = found
    if (typeof cell !== 'string') return undefined
    return this.doc.transact((transaction) => wholeText(transaction, this.sheet, spot, cell), this)
  }

  private get hasNewTexts(): boolean {
    return this.hasEditors && this.textRevision !== this.sheet.partsRevision
  }

  private open(get: Get): Link {
    const { sheet, settings } = this
    const link = Link.join(get, this.doc, this)
    this.live = { link, history: new History(sheet, settings.limit, settings.groupWithin) }
    this.isProgressDue = true
    if (this.isLayoutKnown()) {
      sheet.load()
      link.transact((transaction) => {
        sheet.declare(transaction, `layout/${LAYOUT_VERSION}`, '')
        for (const shared of this.byName.values()) shared.start(transaction)
      })
    }
    for (const commit of this.early.splice(0))
      link.transact((transaction) => this.write(transaction, commit, true))
    return link
  }

  private isLayoutKnown(): boolean {
    const { version } = this.sheet
    if (version > LAYOUT_VERSION && this.newerLayout === undefined) {
      this.newerLayout = new AmbitError(
        'newer-format',
        `The shared document of ${this.settings.label} has layout ${version}, and this release reads up to ${LAYOUT_VERSION}, so it is neither read nor written. Update the application.`,
      )
      this.problems.push(this.newerLayout)
    }
    return this.newerLayout === undefined
  }

  /** States that this binding does not list may be those of a newer release of the application. */
  private ownerOf(spot: Spot): Shared | undefined {
    let top = spot
    while (top.parent !== this.sheet.root) top = top.parent!
    return this.byName.get(top.name)
  }

  private leaveOut(where: string, cause: unknown): void {
    this.problems.push(
      new AmbitError(
        'wrong-shape',
        `The shared document of ${this.settings.label} has something of the wrong shape at ${JSON.stringify(where.slice(0, 200))}, which is left out. Check that all peers have the same \`states\`, \`text\` and \`types\`.`,
        cause === undefined ? undefined : { cause },
      ),
    )
  }
}
