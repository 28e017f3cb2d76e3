import { type Change, type Commit, type DomainInfo, inspectNode, type PluginHooks } from '@ambit/core'
import type { EntryBody, LoggedChange, LoggedCommand, LoggedDomain, Named } from './entry'
import { kindsOf, type LoggerOptions, type LogKind, type Redaction } from './options'

/** The hooks that turn what a store tells into entries. Every value of the application passes through `redact` here. */
export function selectEntries(options: LoggerOptions, log: (entry: EntryBody) => void): PluginHooks {
  const { domains, redact } = options
  const kinds = kindsOf(options)
  const isShown = (domain: DomainInfo): boolean =>
    typeof domains === 'function' ? domains(domain) : (domains?.includes(domain.name) ?? true)
  const shown = <T extends { domain: DomainInfo }>(kind: LogKind, all: readonly T[]): T[] =>
    kinds.has(kind) ? all.filter(({ domain }) => isShown(domain)) : []

  const safe = (
    value: unknown,
    kind: LogKind,
    domain: string,
    name: string,
    part: Redaction['part'],
  ): unknown => (redact && value !== undefined ? redact(value, { kind, domain, name, part }) : value)
  const domainOf = ({ name, arg }: DomainInfo): LoggedDomain => ({
    name,
    arg: safe(arg, 'domain', name, name, 'arg'),
  })
  const named = (domain: DomainInfo, name: string): Named => ({ domain: domainOf(domain), name })

  const commandsOf = (commands: Commit['commands']): LoggedCommand[] =>
    shown('command', commands).map(({ domain, name, arg }) => ({
      ...named(domain, name),
      arg: safe(arg, 'command', domain.name, name, 'arg'),
    }))

  const changeOf = ({ kind, domain, state, key, before, after, from, to }: Change): LoggedChange => ({
    ...named(domain, state),
    kind,
    before: safe(before, 'state', domain.name, state, 'value'),
    after: safe(after, 'state', domain.name, state, 'value'),
    ...(key !== undefined && {
      row: { key: safe(key, 'state', domain.name, state, 'key'), from: from?.index, to: to?.index },
    }),
  })

  const hooks: PluginHooks = {
    onCommit({ id, origin, cause: { commit, effect }, duration, ...parts }) {
      const commands = commandsOf(parts.commands)
      const changes = shown('state', parts.changes).map(changeOf)
      const events = shown('event', parts.events).map(({ domain, name, value }) => ({
        ...named(domain, name),
        value: safe(value, 'event', domain.name, name, 'value'),
      }))
      if (commands.length + changes.length + events.length === 0) return
      const cause = {
        ...(commit !== undefined && { commit }),
        ...(effect && { effect: named(effect.domain, effect.name) }),
      }
      log({ type: 'commit', id, origin, commands, events, changes, cause, duration })
    },

    onRollback({ origin, commands, error }) {
      const last = commands.at(-1)
      if (!kinds.has('rollback') || (last && !commands.some(({ domain }) => isShown(domain)))) return
      log({
        type: 'rollback',
        origin,
        commands: commandsOf(commands),
        error: safe(error, 'rollback', last?.domain.name ?? '', last?.name ?? '', 'error'),
      })
    },

    onDomain(stage, domain) {
      if (kinds.has('domain') && isShown(domain)) log({ type: 'domain', stage, domain: domainOf(domain) })
    },
  }

  // This hook costs the store something at every evaluation, even if it logs nothing.
  if (kinds.has('query')) {
    hooks.onNode = (_, node, update) => {
      if (update === undefined) return
      const { kind, domain, name, arg } = inspectNode(node)
      const { failure } = update
      if (kind !== 'query' || !isShown(domain)) return
      log({
        type: 'query',
        ...named(domain, name),
        arg: safe(arg, kind, domain.name, name, 'arg'),
        failed: failure !== undefined,
        value: safe(
          failure ? failure.error : update.value,
          kind,
          domain.name,
          name,
          failure ? 'error' : 'value',
        ),
      })
    }
  }
  return hooks
}
