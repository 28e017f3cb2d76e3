import { AmbitError, type DomainContext, inspectState } from '@ambit/core'
import { Doc } from 'yjs'
import type { BindYjsOptions } from './bind'
import type { Settings } from './binding/binding'
import type { YjsRoom } from './extern'
import { Values } from './layout/cells'
import { LONE_SURROGATE } from './layout/path'
import { textRuleOf } from './layout/text-rule'

/** Checks what `bindYjs` was given, and fills in what was left out. */
export function settingsOf(domain: DomainContext, options: BindYjsOptions, room: YjsRoom | null): Settings {
  const label = domain.info.name
  function assert(holds: boolean, problem: string): void {
    if (!holds) throw new AmbitError('invalid-options', `bindYjs in ${label} ${problem}.`)
  }

  const given: unknown = options?.states
  assert(
    typeof given === 'object' && given !== null && !Array.isArray(given),
    'needs `states`: an object of states and collections, as in { todos: Todos }',
  )
  const { states, key = domain.info.id, text = [], limit = 100, groupWithin = 0, presence } = options
  const targets = Object.values(states)
  targets.forEach(inspectState)
  assert(new Set(targets).size === targets.length, 'has one state under two names. List it once')
  assert(typeof key === 'string' && !LONE_SURROGATE.test(key), 'needs a well-formed string for `key`')
  assert(typeof limit === 'number' && limit >= 1, 'needs a `limit` of at least 1')
  assert(typeof groupWithin === 'number' && groupWithin >= 0, 'needs milliseconds for `groupWithin`')
  assert(presence === undefined || '~standard' in Object(presence), 'needs a Standard Schema for `presence`')
  assert(Array.isArray(text), "needs an array for `text`, as in ['todos.note']")
  const paths = text.map((path) => String(path).split('.'))
  for (const [name = '', ...fields] of paths) {
    const shown = JSON.stringify([name, ...fields].join('.'))
    assert(Object.hasOwn(states, name), `has ${shown} in \`text\`. Begin it with a name from \`states\``)
    assert(
      fields.length > 0 || inspectState(states[name]!).kind === 'state',
      `has the collection ${shown} in \`text\`. Name a field of its rows`,
    )
  }
  assert(
    room === null || room?.doc instanceof Doc,
    'got no Y.Doc from YjsExtern. Pass { doc }, and see that the application has a single copy of yjs',
  )
  assert(
    room?.awareness === undefined || typeof room.awareness?.getStates === 'function',
    "got no Awareness from YjsExtern. Pass the provider's `awareness`, or leave it out",
  )
  return {
    label,
    key,
    states,
    text: textRuleOf(paths),
    values: new Values(options.types),
    limit,
    groupWithin,
  }
}
