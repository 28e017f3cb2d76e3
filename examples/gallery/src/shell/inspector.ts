import { type Inspector, mountInspector } from '@ambit/devtools'
import { stores } from './store'

let inspector: Inspector | undefined
let storeCount = 0

/** The panel takes a row of its own under the example, so that it covers none of it. */
export function toggleInspector(): void {
  if (stores.length === storeCount) return inspector?.toggle()
  storeCount = stores.length
  // The earlier one leaves last, so that its recordings go on.
  const earlier = inspector
  inspector = mountInspector(stores, { container: document.body, open: true, launcher: false })
  earlier?.unmount()
}
