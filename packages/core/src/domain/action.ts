declare const ACTION: unique symbol

/** A write, a command or an event. It does nothing until it is sent, or returned from a command. */
export interface SingleAction {
  readonly [ACTION]: true
}

export const RUN = Symbol('ambit.run')

/** The action that starts a task. `store.run` takes it, and gives the result. */
export interface TaskAction<T> extends SingleAction {
  readonly [RUN]: (store: object) => Promise<T>
}

/** What a transaction applies. Arrays may nest, and are applied in order. */
export type Action = SingleAction | null | readonly Action[]

/** A domain, a query, a command or an event takes one argument at most. */
export type Args = [arg?: unknown]
