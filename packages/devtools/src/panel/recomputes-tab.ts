import { inspectStore } from '@ambit/core'
import { withArg } from '../values/preview'
import { type Child, h, type View } from './dom'
import type { Session } from './session'
import { filterView } from './split'

/** How often each query has run, the busiest first. */
export function recomputesTab(session: Session): Child {
  const { store, causes } = session.recording
  const queries = inspectStore(store)
    .flatMap(({ domain }) =>
      [...causes.countsOf(domain)].map(([name, counts]) => ({ domain, name, ...counts })),
    )
    .filter(({ domain, name }) => session.matches(`${domain.id}.${name}`))
    .sort((a, b) => b.runs - a.runs)
  const { count, more } = session.page('recomputes', queries.length)
  const share = (runs: number): string => `width: ${(100 * runs) / queries[0]!.runs}%`
  const rows = queries.slice(0, count).map(({ domain, name, runs, wasted }): View => {
    const onclick = (): void => session.choose({ tab: 'Domains', filter: '', domain, node: undefined })
    return h(
      'tr',
      {},
      h('th', { scope: 'row' }, h('span.dot.query'), name),
      h('td', {}, h('button.link', { onclick }, withArg(domain))),
      h('td.figure', {}, runs.toLocaleString('en')),
      h('td.figure', {}, wasted.toLocaleString('en')),
      h(
        'td.bars',
        {},
        h('div', {}, h('i.changed', { style: share(runs - wasted) }), h('i.same', { style: share(wasted) })),
      ),
    )
  })
  const head = [
    h('th', {}, 'Query'),
    h('th', {}, 'Domain'),
    h('th.figure', {}, 'Runs'),
    h('th.figure', {}, 'No change'),
    h('td'),
  ]
  return h(
    'div.whole',
    {},
    filterView(session, 'Queries'),
    h(
      'section.details',
      {},
      rows.length > 0
        ? [
            h(
              'table.counts',
              { 'aria-label': 'Recomputes' },
              h('thead', {}, h('tr', {}, head)),
              h('tbody', {}, rows),
            ),
            more,
          ]
        : h(
            'p.empty',
            {},
            session.filter ? 'No query matches.' : 'No query has run since the recording began.',
          ),
    ),
  )
}
