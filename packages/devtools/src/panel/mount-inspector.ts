import { AmbitError, inspectStore, type Store } from '@ambit/core'
import { Panel } from './panel'

export interface InspectorOptions {
  /** An element to put the panel in. By default it lies over the bottom of the page. */
  readonly container?: Element
  /** Whether it starts out open. */
  readonly open?: boolean
  /** `false` hides the button that opens it, for a page that has its own. */
  readonly launcher?: boolean
}

export interface Inspector {
  /** Opens or closes it. With no argument, whichever it is not. */
  readonly toggle: (open?: boolean) => void
  /** Takes it out of the page, and ends its recording. */
  readonly unmount: () => void
}

/**
 * Puts the inspector in the page. It costs the store nothing until it is first opened. With no page, as on a server,
 * it does nothing.
 *
 * @example
 * if (import.meta.env.DEV) mountInspector(store)
 */
export function mountInspector(store: Store | readonly Store[], options: InspectorOptions = {}): Inspector {
  const { container, open = false, launcher = true } = options
  const stores = [store].flat()
  if (stores.length === 0) throw new AmbitError('invalid-options', 'mountInspector needs at least one store.')
  // Refuses what is no store now, and not at the first click.
  stores.forEach((one) => inspectStore(one))
  if (container !== undefined && container?.nodeType !== 1)
    throw new AmbitError('invalid-options', 'mountInspector needs an element as `container`, or none.')
  if (typeof document === 'undefined') return { toggle: () => {}, unmount: () => {} }

  const host = (container?.ownerDocument ?? document).createElement('ambit-inspector')
  host.toggleAttribute('floating', container === undefined)
  let panel: Panel | undefined = new Panel(host, stores, launcher)
  panel.setOpen(open)
  ;(container ?? document.body ?? document.documentElement).append(host)
  return {
    toggle: (open) => panel?.setOpen(typeof open === 'boolean' ? open : !panel.opened),
    unmount: () => {
      panel?.remove()
      panel = undefined
    },
  }
}
