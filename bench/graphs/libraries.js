/**
 * Each library gives `mount(define, onValue)`, which builds a graph, watches it, and returns `write(index, value)`
 * and `writeAll(values)`.
 */
export const libraries = {
  async ambit() {
    const { createStore, defineDomain } = await import('@ambit/core')
    return domainLibrary(createStore, defineDomain)
  },

  async 'alien-signals'() {
    const { signal, computed, effect, startBatch, endBatch } = await import('alien-signals')
    return signalLibrary({
      source: signal,
      derived: computed,
      read: (_, node) => node(),
      set: (node, value) => node(value),
      effect,
      batch(run) {
        startBatch()
        run()
        endBatch()
      },
    })
  },

  async preact() {
    const { signal, computed, effect, batch } = await import('@preact/signals-core')
    return signalLibrary({
      source: (value) => signal(value),
      derived: computed,
      read: (_, node) => node.value,
      set: (node, value) => (node.value = value),
      effect,
      batch,
    })
  },

  async mobx() {
    const { observable, computed, autorun, runInAction } = await import('mobx')
    return signalLibrary({
      source: (value) => observable.box(value),
      derived: computed,
      read: (_, node) => node.get(),
      set: (node, value) => node.set(value),
      effect: autorun,
      batch: runInAction,
    })
  },

  async jotai() {
    const { atom, createStore } = await import('jotai/vanilla')
    const tools = { source: atom, derived: atom, read: (get, node) => get(node) }
    return (define, onValue) => {
      const store = createStore()
      const { sources, watched } = define(tools)
      const all = atom(null, (_, set, values) =>
        sources.forEach((source, index) => set(source, values[index])),
      )
      for (const node of watched) store.sub(node, () => onValue(store.get(node)))
      return {
        write: (index, value) => store.set(sources[index], value),
        writeAll: (values) => store.set(all, values),
      }
    }
  },

  async remesh() {
    const { Remesh } = await import('remesh')
    return domainLibrary(Remesh.store, Remesh.domain)
  },

  async '@ambit/remesh'() {
    const { Remesh } = await import('@ambit/remesh')
    return domainLibrary(Remesh.store, Remesh.domain)
  },
}

function signalLibrary(tools) {
  const { read, set, effect, batch } = tools
  return (define, onValue) => {
    const { sources, watched } = define(tools)
    for (const node of watched) effect(() => void onValue(read(undefined, node)))
    return {
      write: (index, value) => set(sources[index], value),
      writeAll: (values) => batch(() => sources.forEach((source, index) => set(source, values[index]))),
    }
  }
}

/** Every write is a command, sent through the store. */
function domainLibrary(createStore, defineDomain) {
  const read = (context, node) => context.get(node())
  return (define, onValue) => {
    let graph, commands, SetAllCommand
    const GraphDomain = defineDomain({
      name: 'GraphDomain',
      impl(domain) {
        graph = define({
          source: (value) => domain.state({ name: 'SourceState', default: value }),
          derived: (impl) => domain.query({ name: 'DerivedQuery', impl }),
          read,
        })
        const { sources } = graph
        commands = sources.map((State) =>
          domain.command({ name: 'SetCommand', impl: (_, value) => State().new(value) }),
        )
        SetAllCommand = domain.command({
          name: 'SetAllCommand',
          impl: (_, values) => sources.map((State, index) => State().new(values[index])),
        })
        return {}
      },
    })
    const store = createStore()
    store.getDomain(GraphDomain())
    for (const Query of graph.watched) store.subscribeQuery(Query(), onValue)
    return {
      write: (index, value) => store.send(commands[index](value)),
      writeAll: (values) => store.send(SetAllCommand(values)),
    }
  }
}
