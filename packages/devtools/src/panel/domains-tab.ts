import { type DomainDetails, inspectNode, inspectStore, type Readable } from '@ambit/core'
import { explanationOf } from '../explain'
import { withCauses } from '../record/causes'
import { count, familyOf, withArg } from '../values/preview'
import { type Child, h, type View } from './dom'
import { GraphModel } from './graph-model'
import { graphView } from './graph-view'
import type { Session } from './session'
import { split } from './split'
import { rowsView, valueView } from './value-view'

/** How many arguments of one query are listed at first. */
const FIRST_ARGUMENTS = 3

export function domainsTab(session: Session): Child {
  const all = inspectStore(session.recording.store)
  const listed = all.filter(({ domain }) => session.matches(domain.id))
  const chosen = all.find(({ domain }) => domain.key === session.domain?.key) ?? listed[0]
  const { count, more } = session.page('domains', listed.length)
  const rows = listed.slice(0, count).map((details) => domainRow(session, details, details === chosen))
  const empty = h('p.empty', {}, all.length > 0 ? 'No domain matches.' : 'This store has no live domain.')
  return split(session, 'Domains', [rows, more], chosen ? domainView(session, chosen) : empty)
}

function domainRow(session: Session, { domain, ignited }: DomainDetails, isChosen: boolean): View {
  return h(
    'button.row',
    { key: domain.key, 'aria-current': isChosen, onclick: () => session.choose({ domain, node: undefined }) },
    h('span.name', {}, withArg(domain)),
    ignited && h('span.aside', { title: 'Its effects are running' }, 'ignited'),
  )
}

function domainView(session: Session, { domain, uses, nodes }: DomainDetails): Child {
  const { causes, timeline } = session.recording
  const families = new Map<string, Readable[]>()
  const isWritable = (node: Readable): number => Number(causes.about(node).target !== undefined)
  for (const node of nodes.toSorted((a, b) => isWritable(b) - isWritable(a))) {
    const name = familyOf(causes.about(node).name)
    if (!families.get(name)?.push(node)) families.set(name, [node])
  }

  const node = session.node && causes.live(session.node)
  const last = node && causes.lastChange(node)
  const graph = new GraphModel(causes)
  if (last) graph.light(withCauses([last]))
  graph.surround(node ? [node] : [...families.values()].map(([first]) => first!))

  const links = uses.map((used, index) => [
    index === 0 ? 'uses ' : ', ',
    h('button.link', { onclick: () => session.choose({ domain: used, node: undefined }) }, withArg(used)),
  ])
  const why = node && [
    h('h3', {}, 'Last change'),
    last
      ? h('pre.why', {}, explanationOf(last, timeline).text)
      : h('p.hint', {}, `${withArg(causes.about(node))} has not changed since the recording began.`),
  ]
  return [
    h('header', {}, h('h2', {}, withArg(domain)), h('span.facts', {}, links.slice(0, 20))),
    why && [why, graphView(session, graph)],
    h('h3', {}, 'Values'),
    h(
      'table.facing',
      { 'aria-label': 'Values' },
      h(
        'tbody',
        {},
        [...families].map(([name, family]) => familyRows(session, name, family)),
      ),
    ),
    !why && [h('h3', {}, 'Dependencies'), graphView(session, graph)],
  ]
}

function familyRows(session: Session, name: string, family: readonly Readable[]): Child {
  const { count, more } = session.page(`family ${name}`, family.length, FIRST_ARGUMENTS)
  return [
    family.slice(0, count).map((node) => nodeRow(session, node)),
    more && h('tr', {}, h('td', { colspan: 3 }, more)),
  ]
}

function nodeRow(session: Session, node: Readable): View {
  const details = inspectNode(node)
  const { kind, rows, failure, stale, version, target } = details
  const name = withArg(details)
  const path = `value ${name}`
  const { runs } = session.recording.causes.countsOfNode(node)
  const isChosen = node === session.node
  const onclick = (): void => session.choose({ node: isChosen ? undefined : node })
  return h(
    'tr',
    {},
    h(
      'th',
      { scope: 'row' },
      h(`span.dot.${kind}`, { title: kind }),
      h('button.link', { 'aria-pressed': isChosen, title: 'Why did it last change?', onclick }, name),
    ),
    h(
      'td',
      {},
      rows
        ? rowsView(session, path, rows)
        : version === 0 && target === undefined
          ? h('span.hint', {}, 'not read yet')
          : valueView(session, path, failure ? failure.error : details.value),
    ),
    h(
      'td.aside',
      {},
      failure && h('span.tag.failed', {}, 'threw'),
      stale &&
        version > 0 &&
        h('span.tag', { title: 'Nobody watches it. It catches up when it is read.' }, 'not watched'),
      runs > 0 && ` ${count(runs, 'run')}`,
    ),
  )
}
