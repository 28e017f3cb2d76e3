import { collection, createStore, defineDomain, task } from '@ambit/core'
import fc from 'fast-check'
import { map } from 'rxjs'
import { expect, it } from 'vitest'
import { manual } from './support'

const MODES = ['merge', 'switch', 'concat', 'exhaust']
const edit = fc.record({
  kind: fc.constantFrom('add', 'bump', 'remove', 'scale'),
  id: fc.nat(3),
  by: fc.integer({ min: 1, max: 3 }),
})
const operation = fc.oneof(
  { weight: 4, arbitrary: fc.record({ op: fc.constant('start'), mode: fc.constantFrom(...MODES), edit }) },
  { weight: 3, arbitrary: fc.record({ op: fc.constantFrom('plain', 'plain', 'refused'), edit }) },
  {
    weight: 5,
    arbitrary: fc.record({ op: fc.constantFrom('confirm', 'succeed', 'fail', 'cancel'), pick: fc.nat() }),
  },
  { weight: 2, arbitrary: fc.record({ op: fc.constant('toggle'), pick: fc.nat() }) },
)

/** The model of an edit. Their order matters, and an `add` of a row that is there cannot be applied. */
function edited({ factor, rows }, { kind, id, by }) {
  if (kind === 'scale') return { rows, factor: (factor * 2 + by) % 7 }
  if (kind === 'remove') return { factor, rows: rows.filter((row) => row.id !== id) }
  if (kind === 'bump')
    return { factor, rows: rows.map((row) => (row.id === id ? { id, n: row.n + by + factor } : row)) }
  return rows.some((row) => row.id === id) ? undefined : { factor, rows: [...rows, { id, n: by }] }
}

const MODELS = {
  Items: ({ rows }) => rows,
  Item: ({ rows }) => rows.find(({ id }) => id === 1),
  Big: ({ rows, factor }) => rows.filter(({ n }) => n > factor).sort((a, b) => a.n - b.n),
  OddSum: ({ rows }) => rows.reduce((sum, { n }) => sum + (n % 2) * n, 0),
  Choice: ({ rows, factor }) => (factor % 2 ? rows.length : factor),
}

function build() {
  const { calls, start } = manual()
  const logic = {}
  const Domain = defineDomain({
    name: 'Domain',
    impl: (domain) => {
      const Rows = collection(domain, { name: 'Rows', key: (row) => row.id })
      const Factor = domain.state({ name: 'Factor', default: 0 })
      const Edit = domain.command({
        name: 'Edit',
        impl: ({ get }, { kind, id, by }) => {
          if (kind === 'scale') return Factor().new((get(Factor()) * 2 + by) % 7)
          if (kind === 'remove') return Rows.remove(id)
          if (kind === 'add') return Rows.insert({ id, n: by })
          return get(Rows.has(id)) ? Rows.put({ id, n: get(Rows.item(id)).n + by + get(Factor()) }) : null
        },
      })
      const OddSum = Rows.groupBy({ name: 'ByParity', by: ({ n }) => n % 2 }).sum({
        name: 'Sum',
        of: ({ n }) => n,
      })
      const query = {
        Items: Rows.items,
        Item: () => Rows.item(1),
        Big: Rows.view({
          name: 'Big',
          where: ({ n }, { get }) => n > get(Factor()),
          orderBy: (a, b) => a.n - b.n,
        }).items,
        OddSum: () => OddSum(1),
        Choice: domain.query({
          name: 'Choice',
          impl: ({ get }) => (get(Factor()) % 2 ? get(Rows.size()) : get(Factor())),
        }),
      }
      for (const name of ['Big', 'Choice']) {
        const note = (value) => (logic[name].push(value), null)
        logic[name] = []
        domain.effect({ name, impl: ({ fromQuery }) => fromQuery(query[name]()).pipe(map(note)) })
      }
      const tasks = MODES.map((mode) => [
        mode,
        task(domain, {
          name: mode,
          mode,
          optimistic: (_, run) => Edit(run.edit),
          run: (context, run) => start({ ...run, ...context }),
        }),
      ])
      const Run = domain.command({ name: 'Run', impl: ({ get }, run) => run(get) })
      return { query, command: { Edit, Run, ...Object.fromEntries(tasks) } }
    },
  })
  const errors = []
  const store = createStore({ onError: (error, { source }) => errors.push([source, error.code]) })
  store.igniteDomain(Domain())
  return { store, calls, logic, errors, ...store.getDomain(Domain()) }
}

async function check(operations) {
  const { store, calls, logic, errors, query, command } = build()
  const names = Object.keys(MODELS)
  const watchers = new Map()
  const same = (a, b) => JSON.stringify(a) === JSON.stringify(b)
  let [confirmed, shown] = Array(2).fill({ factor: 0, rows: [] })
  let runs = []
  let serial = 0

  async function play({ op, mode, edit, pick }) {
    const started = runs.filter((run) => calls.some((call) => call.serial === run.serial))
    const run = op === 'cancel' ? runs[pick % runs.length] : started[pick % started.length]
    const call = calls.find((call) => call.serial === run?.serial)
    const commit = (edit, send) => {
      const next = edited(confirmed, edit)
      if (next === undefined) expect(send).toThrow(/duplicate-key/)
      else send()
      confirmed = next ?? confirmed
      return next !== undefined
    }

    if (op === 'start') {
      store.send(command[mode]({ serial: ++serial, edit }))
      if (mode === 'switch') runs = runs.filter((run) => run.mode !== mode)
      if (mode !== 'exhaust' || !runs.some((run) => run.mode === mode))
        runs.push({ serial, mode, edit, isLaid: true })
    } else if (op === 'plain') {
      commit(edit, () => store.send(command.Edit(edit)))
    } else if (op === 'refused') {
      const readAll = command.Run((get) => (names.forEach((name) => get(query[name]())), null))
      expect(() =>
        store.send([
          command.merge({ edit }),
          command.concat.cancel(),
          command.Edit(edit),
          readAll,
          undefined,
        ]),
      ).toThrow()
    } else if (op === 'toggle') {
      const name = names[pick % names.length]
      watchers.get(name)?.subscription.unsubscribe()
      if (watchers.delete(name)) return
      const notices = []
      watchers.set(name, {
        notices,
        subscription: store.subscribeQuery(query[name](), (value) => notices.push(value)),
      })
    } else if (run !== undefined && op === 'confirm') {
      if (commit(run.edit, () => call.confirm(command.Edit(run.edit)))) run.isLaid = false
    } else if (run !== undefined) {
      if (op === 'cancel') store.send(command[run.mode].cancel({ serial: run.serial, edit: run.edit }))
      else call[op === 'fail' ? 'reject' : 'resolve']()
      runs = runs.filter((other) => other !== run)
      await new Promise(setImmediate)
    }
  }

  async function step(operation) {
    const [confirmedBefore, shownBefore] = [confirmed, shown]
    await play(operation)
    const reports = []
    shown = confirmed
    for (const run of runs.filter(({ isLaid }) => isLaid)) {
      const next = edited(shown, run.edit)
      if (next === undefined) reports.push(['layer', 'duplicate-key'])
      run.isLaid = next !== undefined
      shown = next ?? shown
    }
    expect(errors.splice(0)).toEqual(reports)

    const expectNews = (notices, name, before, after) => {
      const [was, is] = [MODELS[name](before), MODELS[name](after)]
      const told = notices.splice(0)
      if (!same(was, is)) expect(told).toEqual([is])
      // Rows that went and came back are equal, but other objects.
      else expect(same(before, after) ? [[]] : [[], [is]]).toContainEqual(told)
    }
    for (const [name, { notices }] of watchers) expectNews(notices, name, shownBefore, shown)
    for (const [name, notices] of Object.entries(logic)) expectNews(notices, name, confirmedBefore, confirmed)
    for (const name of names.filter((_, index) => (serial + index) % 2)) {
      expect(store.query(query[name]())).toEqual(MODELS[name](shown))
      if (calls.length > 0) expect(calls[0].get(query[name]())).toEqual(MODELS[name](confirmed))
    }
  }

  for (const operation of operations) await step(operation)
  while (runs.length > 0) await step({ op: 'succeed', pick: 0 })
  await store.settled()
  for (const name of names) expect(store.query(query[name]())).toEqual(MODELS[name](confirmed))
  store.discard()
}

it('shows views the confirmed state under the pending layers, and logic the confirmed state, until no layer is left', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(operation, { minLength: 5, maxLength: 40, size: 'max' }), check),
    {
      seed: 4,
      numRuns: Number(process.env.PROPERTY_RUNS ?? 400),
    },
  )
})
