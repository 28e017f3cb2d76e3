const byRank = (a, b) => a.rank - b.rank

/**
 * Each library gives `load(rows, watchedIds, top, screen)`. It keeps `screen` up to date (`rows` by id, `open` and
 * `top`), and returns two ways to change a row: `put(row)`, and `update(id, fields)`, which reads the row first.
 */
export const libraries = {
  async ambit() {
    const { collection, createStore, defineDomain } = await import('@ambit/core')
    const BoardDomain = defineDomain({
      name: 'BoardDomain',
      impl(domain) {
        const Rows = collection(domain, { name: 'Rows', key: (row) => row.id })
        const Open = Rows.view({ name: 'Open', where: (row) => row.open, orderBy: byRank })
        return {
          query: { RowQuery: Rows.item, OpenQuery: Open.size, TopQuery: Open.page },
          command: {
            LoadCommand: domain.command({ name: 'LoadCommand', impl: (_, rows) => Rows.replace(rows) }),
            PutCommand: domain.command({ name: 'PutCommand', impl: (_, row) => Rows.put(row) }),
            UpdateCommand: updateCommand(domain, Rows.item, Rows.put),
          },
        }
      },
    })
    return (rows, watchedIds, limit, screen) =>
      mountDomain(createStore(), BoardDomain(), rows, watchedIds, { offset: 0, limit }, screen)
  },

  async '@tanstack/db'() {
    const { BTreeIndex, count, createCollection, createLiveQueryCollection, eq } =
      await import('@tanstack/db')
    return async (rows, watchedIds, limit, screen) => {
      // Writes come through `sync`, its quickest way in: a mutation would add an optimistic step.
      let sync
      const collection = createCollection({
        getKey: (row) => row.id,
        startSync: true,
        sync: { rowUpdateMode: 'full', sync: (given) => void (sync = given) },
      })
      const write = (type, values) => {
        sync.begin()
        for (const value of values) sync.write({ type, value })
        sync.commit()
      }
      collection.createIndex((row) => row.id, { indexType: BTreeIndex })
      collection.createIndex((row) => row.rank, { indexType: BTreeIndex })
      write('insert', rows)
      sync.markReady()

      const watch = async (build, show) => {
        const live = createLiveQueryCollection((q) => build(q.from({ row: collection })))
        live.subscribeChanges(() => show(live.toArray))
        await live.preload()
        show(live.toArray)
      }
      const open = (query) => query.where(({ row }) => eq(row.open, true))
      for (const id of watchedIds) {
        await watch(
          (query) => query.where(({ row }) => eq(row.id, id)),
          ([row]) => (screen.rows[id] = row),
        )
      }
      await watch(
        (query) => open(query).select(({ row }) => ({ open: count(row.id) })),
        ([total]) => (screen.open = total?.open),
      )
      await watch(
        (query) =>
          open(query)
            .orderBy(({ row }) => row.rank)
            .limit(limit),
        (top) => (screen.top = top),
      )
      const put = (row) => write('update', [row])
      return { put, update: (id, fields) => put({ ...collection.get(id), ...fields }) }
    }
  },

  async 'alien-signals'() {
    const { signal, computed, effect } = await import('alien-signals')
    return (rows, watchedIds, limit, screen) => {
      const signals = new Map(rows.map((row) => [row.id, signal(row)]))
      const open = computed(() => Array.from(signals.values(), (row) => row()).filter((row) => row.open))
      for (const id of watchedIds) effect(() => void (screen.rows[id] = signals.get(id)()))
      effect(() => void (screen.open = open().length))
      effect(() => void (screen.top = open().toSorted(byRank).slice(0, limit)))
      const put = (row) => signals.get(row.id)(row)
      return { put, update: (id, fields) => put({ ...signals.get(id)(), ...fields }) }
    }
  },

  async remesh() {
    const { Remesh } = await import('remesh')
    const { ListModule } = await import('remesh/cjs/modules/list.js')
    const BoardDomain = Remesh.domain({
      name: 'BoardDomain',
      impl(domain) {
        const { query, command } = ListModule(domain, { name: 'RowsListModule', key: (row) => row.id })
        const OpenRowsQuery = domain.query({
          name: 'OpenRowsQuery',
          impl: ({ get }) => get(query.ItemListQuery()).filter((row) => row.open),
        })
        return {
          query: {
            RowQuery: query.ItemQuery,
            OpenQuery: domain.query({ name: 'OpenQuery', impl: ({ get }) => get(OpenRowsQuery()).length }),
            TopQuery: domain.query({
              name: 'TopQuery',
              impl: ({ get }, limit) => get(OpenRowsQuery()).toSorted(byRank).slice(0, limit),
            }),
          },
          command: {
            LoadCommand: command.SetListCommand,
            PutCommand: command.UpdateItemCommand,
            UpdateCommand: updateCommand(domain, query.ItemQuery, command.UpdateItemCommand),
          },
        }
      },
    })
    return (rows, watchedIds, limit, screen) =>
      mountDomain(Remesh.store(), BoardDomain(), rows, watchedIds, limit, screen)
  },
}

function updateCommand(domain, item, put) {
  return domain.command({
    name: 'UpdateCommand',
    impl: ({ get }, { id, fields }) => put({ ...get(item(id)), ...fields }),
  })
}

function mountDomain(store, domain, rows, watchedIds, range, screen) {
  const { query, command } = store.getDomain(domain)
  const watch = (ref, show) => {
    store.subscribeQuery(ref, show)
    show(store.query(ref))
  }
  store.send(command.LoadCommand(rows))
  for (const id of watchedIds) watch(query.RowQuery(id), (row) => (screen.rows[id] = row))
  watch(query.OpenQuery(), (open) => (screen.open = open))
  watch(query.TopQuery(range), (top) => (screen.top = top))
  return {
    put: (row) => store.send(command.PutCommand(row)),
    update: (id, fields) => store.send(command.UpdateCommand({ id, fields })),
  }
}
