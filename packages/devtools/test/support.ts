import { collection, createStore, defineDomain, type StoreOptions } from '@ambit/core'
import { expect, onTestFinished, vi } from 'vitest'

/** A store that collects what it reports. A report that the test does not take from `errors` fails it. */
export function testStore(options: StoreOptions = {}) {
  const errors = []
  const store = createStore({ onError: (error) => errors.push(error), ...options })
  onTestFinished(() => {
    store.discard()
    expect(errors).toEqual([])
  })
  return { store, errors }
}

/** A state that holds anything, and rows. `Do` runs the action that a function makes of their handles. */
export function defineShop(options = {}) {
  return defineDomain({
    name: 'Shop',
    ...options,
    impl: (domain) => {
      const NoteState = domain.state<unknown>({ name: 'NoteState', default: 0 })
      const SecretState = domain.state({ name: 'SecretState', default: '', inspectable: false })
      const Rows = collection(domain, { name: 'Rows', key: (row) => row.id })
      const RungEvent = domain.event({ name: 'RungEvent' })
      const command = (name, impl) => domain.command({ name, impl: (_, arg) => impl(arg) })
      return {
        query: {
          Note: domain.query({ name: 'Note', impl: ({ get }) => get(NoteState()) }),
          Items: Rows.items,
          Item: Rows.item,
        },
        command: {
          Write: command('Write', (value) => NoteState().new(value)),
          Put: command('Put', (row) => Rows.put(row)),
          Fill: command('Fill', (rows) => Rows.replace(rows)),
          Ring: command('Ring', (value) => RungEvent(value)),
          Do: command('Do', (make) => make({ NoteState, SecretState, Rows })),
        },
      }
    },
  })
}

/**
 * Stands in for the extension and its monitor. As there, all that crosses is JSON text, a history is kept in the form
 * that is exported, and a jump sends back the text of the state.
 */
export function installExtension() {
  const monitors = []
  const connect = (options) => {
    let listeners = []
    const across = (value) => JSON.parse(JSON.stringify(value))
    const dispatch = (payload, state?) => {
      const message = { type: 'DISPATCH', payload, state: state && JSON.stringify(state) }
      for (const listener of listeners) listener(message)
    }
    const monitor = {
      options,
      actions: [],
      states: [],
      errors: [],
      dispatch,
      isHeard: () => listeners.length > 0,
      types: () => monitor.actions.map(({ type }) => type),
      jump: (index) => dispatch({ type: 'JUMP_TO_ACTION', actionId: index }, monitor.states[index]),
      export: () => ({
        actionsById: { ...monitor.actions.map((action) => ({ action, type: 'PERFORM_ACTION' })) },
        computedStates: monitor.states.map((state) => ({ state })),
        currentStateIndex: monitor.states.length - 1,
        nextActionId: monitor.states.length,
        skippedActionIds: [],
        stagedActionIds: [...monitor.states.keys()],
      }),
      import: (history) => dispatch({ type: 'IMPORT_STATE', nextLiftedState: across(history) }),
    }
    monitors.push(monitor)
    return {
      init: (state) => Object.assign(monitor, { actions: [{ type: '@@INIT' }], states: [across(state)] }),
      send: (action, state) => {
        if (action !== null)
          return void (monitor.actions.push(across(action)), monitor.states.push(across(state)))
        monitor.actions = Object.values(state.actionsById).map(({ action }) => action)
        monitor.states = state.computedStates.map(({ state }) => state)
      },
      subscribe: (listener) => void listeners.push(listener),
      unsubscribe: () => (listeners = []),
      error: (message) => monitor.errors.push(message),
    }
  }
  vi.stubGlobal('__REDUX_DEVTOOLS_EXTENSION__', { connect })
  onTestFinished(() => {
    vi.unstubAllGlobals()
    expect(monitors.flatMap(({ errors }) => errors)).toEqual([])
  })
  return monitors
}

export async function isCollected(reference: WeakRef<object>) {
  // A WeakRef holds its target until the running task ends.
  await new Promise((resolve) => setTimeout(resolve))
  globalThis.gc()
  return reference.deref() === undefined
}
