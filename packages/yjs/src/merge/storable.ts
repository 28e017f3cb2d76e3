import { AmbitError } from '@ambit/core'
import type { Fields, Values } from '../layout/cells'
import { LONE_SURROGATE, MAX_DEPTH } from '../layout/path'
import { ruleFor, type TextRule } from '../layout/text-rule'

/** Why a value cannot be shared. The steps to it are added as the search returns, so success costs nothing. */
interface Flaw {
  readonly problem: string
  readonly cause?: unknown
  readonly steps: (string | number)[]
}

/** Refuses a value that the document cannot hold. What it shares with `before` was checked when that was written. */
export function assertStorable(
  values: Values,
  before: unknown,
  after: unknown,
  rule: TextRule | undefined,
  label: () => string,
): void {
  const flaw = flawIn(values, before, after, rule, 0)
  if (flaw === undefined) return
  const path = flaw.steps
    .slice(0, 12)
    .map((step) => (/^[a-z_$][\w$]*$/i.test(`${step}`) ? `.${step}` : `[${JSON.stringify(step)}]`))
  throw new AmbitError(
    'not-shareable',
    `${label()}${path.join('')} ${flaw.problem}.`,
    flaw.cause === undefined ? undefined : { cause: flaw.cause },
  )
}

function flawIn(
  values: Values,
  before: unknown,
  value: unknown,
  rule: TextRule | undefined,
  depth: number,
): Flaw | undefined {
  if (value === before || value === null || value === undefined) return undefined
  const kind = values.kindOf(value)
  if (rule?.isText && kind !== 'array') {
    if (typeof value === 'string' && !LONE_SURROGATE.test(value)) return undefined
    const problem =
      typeof value === 'string'
        ? 'has half of a surrogate pair, which a shared text cannot hold. Cut strings between characters'
        : 'is listed in `text`, but is no string. Write a string or null there'
    return { problem, steps: [] }
  }
  if (kind === 'leaf') return flawInLeaf(values, value)
  if (depth >= MAX_DEPTH)
    return {
      problem: `contains itself, or nests over ${MAX_DEPTH} deep. Refer to other data by its key`,
      steps: [],
    }
  if (
    Object.getOwnPropertySymbols(value).some((key) => Object.prototype.propertyIsEnumerable.call(value, key))
  )
    return { problem: 'has a symbol for a key, which Yjs cannot hold. Use a string', steps: [] }

  const old = values.kindOf(before) === kind ? (before as Fields) : undefined
  for (const name of Object.keys(value)) {
    const known = old !== undefined && Object.hasOwn(old, name) ? old[name] : undefined
    const below = kind === 'array' ? rule : ruleFor(rule, name)
    const flaw = flawIn(values, known, (value as Fields)[name], below, depth + 1)
    if (flaw === undefined) continue
    flaw.steps.unshift(kind === 'array' ? Number(name) : name)
    return flaw
  }
  return undefined
}

function flawInLeaf(values: Values, leaf: unknown): Flaw | undefined {
  if (typeof leaf === 'string' || typeof leaf === 'number' || typeof leaf === 'boolean') return undefined
  try {
    values.encode(leaf)
    return undefined
  } catch (cause) {
    const what =
      typeof leaf === 'object' ? `an instance of ${leaf?.constructor?.name || 'a class'}` : `a ${typeof leaf}`
    return {
      problem: `is ${what} that Yjs cannot hold. Keep plain data there, or list the class in \`types\``,
      cause,
      steps: [],
    }
  }
}
