import { isObject } from '../domain/content'
import { show } from '../errors'
import { SNAPSHOT_FORMAT } from '../snapshot/format'

/** A field or an index; a value of a Map; a key of a Map or an item of a Set; or the content of an app's type. */
export type Step = string | number | { get: unknown } | { item: number } | { content: string }

/** Names a part of a value. In a snapshot, the name starts with the domain and the state. */
export function describePath(root: unknown, path: readonly Step[]): string {
  const isInSnapshot = isObject(root) && root.format === SNAPSHOT_FORMAT && path.length >= 4
  if (!isInSnapshot) return `value${path.map(describeStep).join('')}`
  const [, domain, section, name] = path as string[]
  // A resource is filed under a fingerprint of its argument, which tells a reader nothing.
  const rest = path.slice(section === 'resources' ? 6 : 4)
  return `${domain}.${name}${rest.map(describeStep).join('')}`
}

function describeStep(step: Step): string {
  if (typeof step === 'string' && /^[a-z_$][\w$]*$/i.test(step)) return `.${step}`
  if (typeof step !== 'object') return `[${show(step)}]`
  if ('get' in step) return `.get(${show(step.get)})`
  return 'item' in step ? `<item ${step.item}>` : `<${step.content}>`
}
