import { applyChanges, collection, createStore, defineDomain, invertChanges, withOrigin } from '@ambit/core'
import fc from 'fast-check'
import { expect, it } from 'vitest'

const fields = fc.record({
  rank: fc.integer({ min: 0, max: 5 }),
  owner: fc.constantFrom('ann', 'bob', 'cy'),
  hours: fc.integer({ min: -3, max: 9 }),
})
const pick = fc.nat()
const place = fc.record({ kind: fc.constantFrom('index', 'before', 'after'), at: pick })

const edit = fc.oneof(
  { weight: 5, arbitrary: fc.record({ op: fc.constant('update'), pick, fields }) },
  { weight: 1, arbitrary: fc.record({ op: fc.constant('append'), fields }) },
  {
    weight: 3,
    arbitrary: fc.record({ op: fc.constant('insert'), fields, place, times: fc.constantFrom(1, 1, 1, 70) }),
  },
  { weight: 3, arbitrary: fc.record({ op: fc.constant('move'), pick, place }) },
  {
    weight: 3,
    arbitrary: fc.record({ op: fc.constant('remove'), pick, times: fc.constantFrom(1, 1, 1, 60) }),
  },
  { weight: 1, arbitrary: fc.record({ op: fc.constant('replace'), pick, fields }) },
  {
    weight: 1,
    arbitrary: fc.record({ op: fc.constant('limit'), owner: fc.constantFrom('ann', 'bob', 'cy'), pick }),
  },
  { weight: 2, arbitrary: fc.record({ op: fc.constant('read'), pick }) },
)

const operation = fc.record({
  edits: fc.array(edit, { minLength: 1, maxLength: 4 }),
  fails: fc.constantFrom(false, false, false, true),
  undoes: fc.constantFrom(false, false, true),
  toggles: fc.array(pick, { maxLength: 4 }),
  reads: fc.array(pick, { maxLength: 3 }),
})

const total = (rows) => rows.reduce((sum, row) => sum + row.hours, 0)
const ids = (rows) => rows.map((row) => row.id)

/** Makes the collection, and for each of its queries a function that computes the same from an array. */
function build(initial) {
  const probes = []
  let handles
  const ListDomain = defineDomain({
    name: 'ListDomain',
    impl: (domain) => {
      const Rows = collection(domain, { name: 'Rows', key: (row) => row.id, default: initial })
      const Limits = domain.state({ name: 'Limits', default: { ann: 0, bob: 0, cy: 0 } })
      const Limit = domain.query({ name: 'Limit', impl: ({ get }, owner) => get(Limits())[owner] })
      const of = (row) => row.hours

      const probe = (view, model) => {
        const Sum = view.sum({ name: 'Sum', of })
        probes.push(
          [view.items, model],
          [view.keys, (...args) => ids(model(...args))],
          [view.size, (...args) => model(...args).length],
          [() => view.page({ offset: 2, limit: 30 }), (...args) => model(...args).slice(2, 32)],
          [Sum, (...args) => total(model(...args))],
          [() => view.item(2), (...args) => model(...args).find((row) => row.id === 2)],
          [() => view.has('1'), (...args) => ids(model(...args)).includes('1')],
        )
      }
      const probeGroups = (groups, model, by, key) => {
        const Sum = groups.sum({ name: 'GroupSum', of })
        const members = (...args) => model(...args).filter((row) => by(row) === key)
        probes.push(
          [groups.keys, (...args) => [...new Set(model(...args).map(by))]],
          [() => Sum(key), (...args) => total(members(...args))],
        )
        probe(groups.group(key), members)
        return [groups.group(key), members]
      }

      const all = (rows) => rows
      const open = (rows, limits) => rows.filter((row) => row.hours >= limits[row.owner])
      const ranked = (...args) => open(...args).sort((a, b) => a.rank - b.rank)
      const odd = (...args) => ranked(...args).filter((row) => row.hours % 2)
      const longest = (...args) => open(...args).sort((a, b) => b.hours - a.hours)
      const [byOwner, byRank] = [(row) => row.owner, (row) => row.rank]

      const Open = Rows.view({ name: 'Open', where: (row, { get }) => row.hours >= get(Limit(row.owner)) })
      const Ranked = Open.view({ name: 'Ranked', orderBy: (a, b) => a.rank - b.rank })
      const Odd = Ranked.view({ name: 'Odd', where: (row) => row.hours % 2 !== 0 })
      probe(Rows, all)
      probe(Open, open)
      probe(Ranked, ranked)
      probe(Odd, odd)
      probe(Ranked.view({ name: 'Longest', orderBy: (a, b) => b.hours - a.hours }), longest)
      probeGroups(Rows.groupBy({ name: 'ByRank', by: byRank }), all, byRank, 1)
      const [Bob, bob] = probeGroups(Odd.groupBy({ name: 'ByOwner', by: byOwner }), odd, byOwner, 'bob')
      probeGroups(Bob.groupBy({ name: 'BobByRank', by: byRank }), bob, byRank, 2)
      handles = { Rows, Limits, Run: domain.command({ name: 'Run', impl: ({ get }, run) => run(get) }) }
      return {}
    },
  })
  const errors = []
  const store = createStore({ onError: (error) => errors.push(error) })
  store.getDomain(ListDomain())
  return { store, probes, errors, ...handles }
}

function check(size, operations) {
  let nextId = 0
  // Numbers and strings that look alike are different keys.
  const newRow = (fields) => ({ id: nextId % 2 ? String(nextId++ >> 1) : nextId++ >> 1, ...fields })
  let rows = Array.from({ length: size }, (_, n) =>
    newRow({ rank: n % 6, owner: ['ann', 'bob'][n % 2], hours: n % 7 }),
  )
  let limits = { ann: 0, bob: 0, cy: 0 }
  const { store, probes, errors, Rows, Limits, Run } = build(rows)
  const same = (actual, expected) => expect(JSON.stringify(actual)).toBe(JSON.stringify(expected))
  const watchers = new Map()
  const commits = []
  store.onCommit((commit) => commits.push(commit))

  /** A place, and the index that it stands for in `list`. */
  const locate = (list, { kind, at }) => {
    if (kind === 'index' || list.length === 0)
      return [{ index: at % (list.length + 1) }, at % (list.length + 1)]
    return [{ [kind]: list[at % list.length].id }, (at % list.length) + (kind === 'after' ? 1 : 0)]
  }

  /** Changes the model, and returns the action that does the same. */
  function play({ op, pick, fields, place, times, owner }, get) {
    const index = pick % rows.length
    if (op === 'read')
      return (
        same(get(probes[pick % probes.length][0]()), probes[pick % probes.length][1](rows, limits)),
        null
      )
    if (op === 'limit') return Limits().new((limits = { ...limits, [owner]: pick % 6 }))
    if (op === 'append') return Rows.put((rows = [...rows, newRow(fields)]).at(-1))
    if (op === 'insert') {
      const [where] = locate(rows, place)
      return Array.from({ length: times }, () => {
        const at = where.index ?? ids(rows).indexOf(where.before ?? where.after) + ('after' in where ? 1 : 0)
        rows = rows.toSpliced(at, 0, newRow(fields))
        return Rows.insert(rows[at], where)
      })
    }
    if (rows.length === 0) return null
    const row = rows[index]
    if (op === 'update') return Rows.put((rows = rows.with(index, { id: row.id, ...fields }))[index])
    if (op === 'replace')
      return Rows.replace((rows = [...rows.slice(index + 1), newRow(fields), ...rows.slice(0, index)]))
    if (op === 'remove') {
      const gone = rows.slice(index, index + times)
      rows = rows.toSpliced(index, times)
      return ids(gone).map(Rows.remove)
    }
    const others = rows.toSpliced(index, 1)
    const [where, at] = locate(others, place)
    rows = others.toSpliced(at, 0, row)
    return Rows.move(row.id, where)
  }

  /** Runs a transaction, and checks that exactly the watchers of what changed were told. */
  function watchOver(send) {
    const before = new Map([...watchers.keys()].map((probe) => [probe, store.query(probe[0]())]))
    send()
    for (const [probe, { notices }] of watchers) {
      const expected = probe[1](rows, limits)
      const isChanged = JSON.stringify(expected) !== JSON.stringify(before.get(probe))
      same(notices.splice(0), isChanged ? [expected] : [])
      if (!isChanged) expect(store.query(probe[0]())).toBe(before.get(probe))
    }
  }

  for (const { edits, fails, undoes, toggles, reads } of operations) {
    for (const probe of toggles.map((pick) => probes[pick % probes.length])) {
      watchers.get(probe)?.subscription.unsubscribe()
      if (watchers.delete(probe)) continue
      const notices = []
      watchers.set(probe, {
        notices,
        subscription: store.subscribeQuery(probe[0](), (value) => notices.push(value)),
      })
    }

    const before = [rows, limits]
    watchOver(() => {
      const actions = edits.map((edit) => Run((get) => play(edit, get)))
      if (!fails) return store.send(actions)
      expect(() => store.send([actions, Rows.move('none', { index: 0 })])).toThrow(/missing-key/)
      ;[rows, limits] = before
    })

    const [commit] = commits.splice(0)
    expect(commit !== undefined).toBe(JSON.stringify(before) !== JSON.stringify([rows, limits]))
    if (commit && undoes) {
      const after = [rows, limits]
      for (const [changes, model] of [
        [invertChanges(commit.changes), before],
        [commit.changes, after],
      ]) {
        watchOver(() => {
          store.send(withOrigin('history', applyChanges(changes)))
          ;[rows, limits] = model
        })
        same(store.query(Rows.items()), rows)
      }
      commits.length = 0
    }
    for (const [query, model] of reads.map((pick) => probes[pick % probes.length]))
      same(store.query(query()), model(rows, limits))
  }
  for (const [query, model] of probes) same(store.query(query()), model(rows, limits))
  expect(errors).toEqual([])
}

it('keeps a collection, its stacked views, sums and groups, and its changes equal to an array', () => {
  const operations = fc.array(operation, { minLength: 5, maxLength: 25, size: 'max' })
  fc.assert(fc.property(fc.constantFrom(0, 3, 8, 40, 200, 900), operations, check), {
    seed: 2,
    numRuns: Number(process.env.PROPERTY_RUNS ?? 200),
  })
})

it('keeps a sum equal to the exact one, rounded once, whatever came and went', () => {
  // These doubles are whole multiples of 2^-80, so BigInt can add them exactly.
  const term = fc.tuple(
    fc.integer({ min: -(2 ** 53) + 1, max: 2 ** 53 - 1 }),
    fc.integer({ min: -80, max: 80 }),
  )
  const small = fc.tuple(fc.integer({ min: -2, max: 2 }), fc.constantFrom(-80, -53, -1, 0, 53))
  const terms = fc.array(
    fc.oneof(term, small).map(([digits, exponent]) => digits * 2 ** exponent),
    { maxLength: 12 },
  )
  fc.assert(
    fc.property(terms, terms, (staying, passing) => {
      const { store, Rows } = build([])
      const Sum = Rows.sum({ name: 'Sum', of: (row) => row.hours })
      store.subscribeQuery(Sum(), () => {})
      passing.forEach((hours, index) => store.send(Rows.put({ id: `passing ${index}`, hours })))
      staying.forEach((hours, id) => store.send(Rows.put({ id, hours })))
      passing.forEach((_, index) => store.send(Rows.remove(`passing ${index}`)))
      const exact = staying.reduce((sum, hours) => sum + BigInt(hours * 2 ** 80), 0n)
      expect(store.query(Sum())).toBe(Number(exact) / 2 ** 80)
    }),
    { seed: 3, numRuns: Number(process.env.PROPERTY_RUNS ?? 300) },
  )
})
