import { defineExtern, type Extern } from '@ambit/core'
import type { Doc } from 'yjs'

/** As much of the `Awareness` of y-protocols as presence needs. */
export interface Awareness {
  readonly clientID: number
  getStates(): Map<number, Record<string, unknown>>
  setLocalStateField(field: string, value: unknown): void
  on(event: 'change', listener: () => void): void
  off(event: 'change', listener: () => void): void
}

/** The document that a store shares. Connecting it, saving it and destroying it are up to the application. */
export interface YjsRoom {
  readonly doc: Doc
  /** The provider's. Without it there is no presence. */
  readonly awareness?: Awareness
}

/**
 * Gives `bindYjs` its document. In a store without one, bindings do nothing.
 *
 * @example
 * createStore({ externs: [YjsExtern.impl({ doc, awareness: provider.awareness })] })
 */
export const YjsExtern: Extern<YjsRoom | null> = /* @__PURE__ */ defineExtern<YjsRoom | null>({
  default: null,
})
