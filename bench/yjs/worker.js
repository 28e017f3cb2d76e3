// Measures the way of an edit from one peer to another, and prints the results as JSON.
import { createHash } from 'node:crypto'
import { collection, createStore, defineDomain } from '@ambit/core'
import { bindYjs, YjsExtern } from '@ambit/yjs'
import * as Y from 'yjs'
import { measure } from '../measure.js'

const { library, size } = JSON.parse(process.argv[2])

const ListDomain = defineDomain({
  name: 'ListDomain',
  impl(domain) {
    const Rows = collection(domain, { name: 'Rows', key: (row) => row.id, default: [] })
    bindYjs(domain, { states: { rows: Rows }, text: ['rows.title'] })
    const command = (name, impl) => domain.command({ name, impl })
    const edit = (name, change) =>
      command(name, ({ get }, id) => {
        const row = get(Rows.item(id))
        return Rows.put({ ...row, ...change(row) })
      })
    return {
      query: { RowQuery: Rows.item },
      command: {
        LoadCommand: command('LoadCommand', (_, rows) => Rows.replace(rows)),
        ToggleCommand: edit('ToggleCommand', ({ open }) => ({ open: !open })),
        TypeCommand: edit('TypeCommand', ({ title }) => ({
          title: title.startsWith('!') ? title.slice(1) : `!${title}`,
        })),
      },
    }
  },
})

/** Each makes a peer of a document. */
const libraries = {
  ambit(doc) {
    const store = createStore({ externs: [YjsExtern.impl({ doc })] })
    const { query, command } = store.getDomain(ListDomain())
    store.igniteDomain(ListDomain())
    return {
      load: (rows) => store.send(command.LoadCommand(rows)),
      toggle: (id) => store.send(command.ToggleCommand(id)),
      type: (id) => store.send(command.TypeCommand(id)),
      read: (id) => store.query(query.RowQuery(id)),
    }
  },
  yjs(doc) {
    const map = doc.getMap('rows')
    return {
      load: (rows) =>
        doc.transact(() => {
          for (const row of rows)
            map.set(row.id, new Y.Map(Object.entries({ ...row, title: new Y.Text(row.title) })))
        }),
      toggle: (id) => map.get(id).set('open', !map.get(id).get('open')),
      type(id) {
        const title = map.get(id).get('title')
        if (title.toJSON().startsWith('!')) title.delete(0, 1)
        else title.insert(0, '!')
      },
      read: (id) => map.get(id).toJSON(),
    }
  },
}

const rows = Array.from({ length: size }, (_, index) => ({
  id: `row-${index}`,
  title: `Task ${index}`,
  rank: index % 997,
  open: index % 2 === 0,
}))

const results = {}
for (const [name, method] of [
  ['field', 'toggle'],
  ['keystroke', 'type'],
]) {
  // Ids of the usual length, and the same in every round.
  const docs = [0, 1].map((index) => Object.assign(new Y.Doc(), { clientID: 2 ** 31 + index }))
  const [author, peer] = docs.map(libraries[library])
  let bytes = 0
  docs[0].on('update', (update) => {
    bytes = update.length
    Y.applyUpdate(docs[1], update)
  })
  author.load(rows)

  let count = 0
  const step = () => {
    const { id } = rows[(count++ * 7919) % size]
    author[method](id)
    const { title, rank, open } = peer.read(id)
    return [title, rank, open]
  }
  const checksum = createHash('sha256')
    .update(JSON.stringify(Array.from({ length: 100 }, step)))
    .digest('hex')
  results[`${name} size`] = { checksum, value: bytes }
  results[name] = { checksum, value: measure(step) }
}
console.log(JSON.stringify(results))
