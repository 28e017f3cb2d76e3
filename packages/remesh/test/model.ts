import { filter, from, map, Subject } from 'rxjs'

/**
 * The simplest thing that could be right, with as much of Remesh's API as `programs.test.ts` uses. Nothing is cached:
 * each read computes its query anew. A transaction works on a copy of the values, which a throw leaves behind.
 */
export function modelLibrary() {
  const withHooks = (handle, ...stages) => {
    for (const stage of stages) {
      handle[`${stage}Hooks`] = []
      handle[stage] = (hook) => handle[`${stage}Hooks`].push(hook)
    }
    return handle
  }
  const queries = []
  const makers = {
    state(options) {
      const item = { options, new: (value) => ({ item, value }) }
      return () => item
    },
    query({ impl }) {
      const query = withHooks((arg) => ({ compute: (context) => impl(context, arg) }), 'changed')
      queries.push(query)
      return query
    },
    command({ impl }) {
      const command = withHooks((arg) => ({ command, impl, arg }), 'before', 'after')
      return command
    },
    event() {
      const event = withHooks((arg) => ({ event, arg }), 'emitted')
      return event
    },
  }

  function store({ externs }) {
    let values = new Map()
    const get = (ref) =>
      ref.compute ? ref.compute({ get }) : values.has(ref) ? values.get(ref) : ref.options.default
    const events = new Subject()
    const watchers = new Set()
    const effects = []
    const apis = new Map()
    const notices = []

    function apply(action, emitted) {
      const run = (hooks) => hooks.forEach((hook) => apply(hook({ get }, action.arg), emitted))
      if (Array.isArray(action)) action.forEach((part) => apply(part, emitted))
      else if (action?.item) values.set(action.item, action.value)
      else if (action?.command)
        run([...action.command.beforeHooks, action.impl, ...action.command.afterHooks])
      else if (action?.event && emitted.push(action)) run(action.event.emittedHooks)
    }

    function send(action) {
      const before = values
      const emitted = []
      const hooked = new Map(
        queries.filter((query) => query.changedHooks.length).map((query) => [query, get(query())]),
      )
      values = new Map(values)
      try {
        apply(action, emitted)
        for (const [query, previous] of hooked) {
          const current = get(query())
          if (current !== previous)
            query.changedHooks.forEach((hook) => apply(hook({ get }, { previous, current }), emitted))
        }
      } catch (error) {
        values = before
        throw error
      }
      const isIdle = notices.length === 0
      notices.push(...emitted.map((one) => () => events.next(one)), () => watchers.forEach((poll) => poll()))
      if (isIdle) for (; notices.length > 0; notices.shift()) notices[0]()
    }

    const fromEvent = (event) =>
      events.pipe(
        filter((one) => one.event === event),
        map(({ arg }) => arg),
      )
    function getDomain(Domain) {
      const getExtern = (extern) => externs.find((impl) => impl.extern === extern)?.value ?? extern.default
      if (!apis.has(Domain))
        apis.set(Domain, Domain.impl({ ...makers, getDomain, getExtern, effect: (one) => effects.push(one) }))
      return apis.get(Domain)
    }
    return {
      getDomain,
      send,
      query: get,
      subscribeDomain() {},
      igniteDomain: () =>
        effects.splice(0).forEach(({ impl }) => from(impl({ get, fromEvent })).subscribe(send)),
      subscribeEvent: (event, listener) => fromEvent(event).subscribe(listener),
      subscribeQuery(query, listener) {
        let last = get(query)
        const poll = () => last !== (last = get(query)) && listener(last)
        watchers.add(poll)
        return { unsubscribe: () => watchers.delete(poll) }
      },
    }
  }

  function extern(options) {
    const self = { ...options, impl: (value) => ({ extern: self, value }) }
    return self
  }
  return { Remesh: { ...makers, store, extern, domain: (options) => () => options } }
}
