import { AmbitError, type Plugin, replaceDefinitions, type Store } from '@ambit/core'
import { isObject } from '../values/parts'
import { isSameExport } from './same-export'

/** As much of Vite's `import.meta` as is used. */
export interface HotModule {
  readonly url: string
  readonly hot?: {
    readonly data: object
    invalidate(message?: string): void
  }
}

type Exports = Readonly<Record<string, unknown>>

/** What outlives each run of a file. */
interface Known {
  /** The exports of the last run that was taken into use. */
  exports: Exports
  /** The latest export under each name. A domain that is taken out and put back is still the same one. */
  ever: Exports
  basis: readonly unknown[] | undefined
}

/** What the Vite plugin tells of one run. */
interface Outline {
  /** The domains and externs that the file keeps to itself. */
  readonly unexported?: Exports
  /** The code and the imported values that its other exports rest on. */
  readonly basis?: () => readonly unknown[]
}

interface HotData {
  ambit?: Known
  ambitOutline?: Outline
}

const stores = /* @__PURE__ */ new Set<WeakRef<Store>>()
const collected = /* @__PURE__ */ new FinalizationRegistry<WeakRef<Store>>((store) => stores.delete(store))
/** Files are swapped in the order in which they ran, so each comes after those that it imports. */
let swaps: Promise<void> | undefined

/**
 * The plugin that lets a store's domains take new code and keep their state. It adds no cost to the store.
 *
 * @example
 * const store = createStore({ plugins: [hotReload()] })
 */
export function hotReload(): Plugin {
  return (store) => {
    const reference = new WeakRef(store)
    stores.add(reference)
    collected.register(store, reference)
    return { onDiscard: () => void stores.delete(reference) }
  }
}

/**
 * Makes the domains that a file exports follow its edits. The plugin in `@ambit/devtools/vite` adds this call for you.
 *
 * @example
 * if (import.meta.hot) {
 *   import.meta.hot.accept()
 *   hotDomains(import.meta)
 * }
 */
export function hotDomains(meta: HotModule): void {
  if (!isObject(meta) || typeof meta.url !== 'string')
    throw new AmbitError('invalid-options', 'hotDomains needs the `import.meta` of the file that calls it.')
  const { url, hot } = meta
  if (hot?.data === undefined) return
  const data: HotData = hot.data
  const outline = data.ambitOutline ?? {}
  delete data.ambitOutline
  // Each run takes over from the one before. A callback of `accept` would be lost with a run that throws halfway.
  // Such a run cannot be imported, and Vite has reported it.
  const loaded = (import(/* @vite-ignore */ /* webpackIgnore: true */ url) as Promise<Exports>).catch(
    () => undefined,
  )
  swaps = (swaps ?? Promise.resolve())
    .then(() => loaded)
    .then((exports) => exports && takeOver(exports, outline, hot))
    .catch((error: unknown) =>
      console.error('%s', `[ambit] The edit of ${url} failed, and the old code stays:`, error),
    )
}

function takeOver(exports: Exports, outline: Outline, hot: NonNullable<HotModule['hot']>): void {
  const data: HotData = hot.data
  const all = { ...outline.unexported, ...exports }
  const run: Known = { exports, ever: all, basis: outline.basis?.() }
  const known = (data.ambit ??= run)
  if (known.exports === exports) return
  const live = [...stores].flatMap((store) => store.deref() ?? [])
  if (live.length === 0) {
    // Taking the edit would hide it: the file's importers would not run, and the stores would keep the old code.
    data.ambit = run
    return hot.invalidate('no store has the hotReload() plugin')
  }
  const swapped = replaceDefinitions(known.ever, all, live)
  const isSameBasis =
    run.basis !== undefined &&
    run.basis.length === known.basis?.length &&
    run.basis.every((part, index) => Object.is(part, known.basis![index]))
  const stale = Object.keys(known.exports).filter(
    (name) =>
      !(name in exports && swapped.includes(name)) &&
      !isSameExport(known.exports[name], exports[name], isSameBasis),
  )
  data.ambit = { ...run, ever: { ...known.ever, ...all } }
  // The files that import this one still hold its earlier exports, so Vite must run them again.
  if (stale.length > 0) hot.invalidate(`${stale.join(', ')} changed, and cannot be swapped in place`)
  else if (swapped.length === 0) hot.invalidate('it exports no domain')
}
