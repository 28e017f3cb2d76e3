// Measures the way of a list from a server's store to a browser's, and prints the results as JSON.
import { createHash } from 'node:crypto'
import { collection, createStore, defineDomain, hydrate, takeSnapshot } from '@ambit/core'
import { deserialize, serialize } from '@ambit/core/serialize'
import { measure } from '../measure.js'

const { library, size } = JSON.parse(process.argv[2])

const ListDomain = defineDomain({
  name: 'ListDomain',
  impl(domain) {
    const Rows = collection(domain, { name: 'Rows', key: (row) => row.id, default: [] })
    const LoadCommand = domain.command({ name: 'LoadCommand', impl: (_, rows) => Rows.replace(rows) })
    return { query: { RowsQuery: Rows.items }, command: { LoadCommand } }
  },
})

/** Each gives `write()`, and `read(text)`, which returns a function for the rows. */
const libraries = {
  ambit(rows) {
    const server = createStore()
    server.send(server.getDomain(ListDomain()).command.LoadCommand(rows))
    return {
      write: () => serialize(takeSnapshot(server)),
      read(text) {
        const store = createStore()
        hydrate(store, deserialize(text))
        // Making the domain builds the collection.
        const { query } = store.getDomain(ListDomain())
        return () => store.query(query.RowsQuery())
      },
    }
  },
  JSON: (rows) => ({
    write: () => JSON.stringify(rows),
    read(text) {
      const parsed = JSON.parse(text)
      return () => parsed
    },
  }),
}

const plain = (index) => ({
  id: `row-${index}`,
  title: `Task ${index}`,
  rank: index % 997,
  open: index % 2 === 0,
})
const kinds = { '': plain, ' with dates': (index) => ({ ...plain(index), due: new Date(index * 1000) }) }

const results = {}
for (const [kind, rowAt] of Object.entries(kinds)) {
  const { write, read } = libraries[library](Array.from({ length: size }, (_, index) => rowAt(index)))
  const text = write()
  const checksum = createHash('sha256')
    .update(JSON.stringify(read(text)()))
    .digest('hex')
  results[`write${kind}`] = { checksum, value: measure(write) }
  results[`read${kind}`] = { checksum, value: measure(() => read(text)) }
}
console.log(JSON.stringify(results))
