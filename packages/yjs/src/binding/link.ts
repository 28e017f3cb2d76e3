import type { Action, Commit } from '@ambit/core'
import type * as Y from 'yjs'
import type { Binding } from './binding'
import type { Get } from './shared'

interface Staged {
  readonly binding: Binding
  readonly commit: Commit
  /** Whether the store was given something between this commit and its writing. */
  isOvertaken: boolean
}

/** By store, which its `get` stands for, and by document. */
const links = /* @__PURE__ */ new WeakMap<Get, Map<Y.Doc, Link>>()

/**
 * All the bindings between one store and one document. They write together and read together, so that a command
 * which changes two domains is one transaction of Yjs, and one commit on every peer.
 */
export class Link {
  private readonly bindings = new Set<Binding>()
  private staged: Staged[] = []

  private constructor(
    private readonly get: Get,
    private readonly doc: Y.Doc,
  ) {
    doc.on('afterTransaction', this.follow)
  }

  static join(get: Get, doc: Y.Doc, binding: Binding): Link {
    const ofStore = links.get(get) ?? new Map<Y.Doc, Link>()
    const link = ofStore.get(doc) ?? new Link(get, doc)
    links.set(get, ofStore.set(doc, link))
    link.bindings.add(binding)
    return link
  }

  leave(binding: Binding): void {
    this.bindings.delete(binding)
    if (this.bindings.size > 0) return
    this.doc.off('afterTransaction', this.follow)
    links.get(this.get)?.delete(this.doc)
  }

  /** Keeps a binding's share of a transaction that may still be refused. */
  stage(binding: Binding, commit: Commit): void {
    this.staged.push({ binding, commit, isOvertaken: false })
  }

  /** Writes every binding's share of a commit. Earlier ones that are still staged were rolled back. */
  release(id: number): void {
    const due = this.staged.filter(({ commit }) => commit.id === id)
    this.staged = this.staged.filter(({ commit }) => commit.id > id)
    if (due.length === 0) return
    this.transact((transaction) => {
      for (const { binding, commit, isOvertaken } of due) binding.write(transaction, commit, isOvertaken)
    })
    this.deliver()
  }

  /** Runs a transaction whose changes the bindings already know. */
  transact(write: (transaction: Y.Transaction) => void): void {
    this.doc.transact(write, this)
  }

  readonly deliver = (): void => {
    const due: Binding[] = []
    for (const binding of this.bindings) if (binding.hasNews) due.push(binding)
    if (due.length === 0) return
    for (const staged of this.staged) staged.isOvertaken = true
    due[0]!.courier.deliver((get) => {
      const actions: Action[] = []
      for (const binding of due) binding.collect(get, actions)
      return actions
    }, this.deliver)
    for (const binding of due) binding.reportProblems()
  }

  private readonly follow = (transaction: Y.Transaction): void => {
    if (transaction.origin === this) return
    for (const binding of this.bindings) binding.follow(transaction)
    this.deliver()
  }
}
