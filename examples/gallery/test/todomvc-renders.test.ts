// @vitest-environment jsdom
import { createStore } from '@ambit/core'
import { StoreProvider } from '@ambit/react'
import { createAmbit } from '@ambit/vue'
import { act, createElement } from 'react'
import { createRoot } from 'react-dom/client'
import { expect, it, onTestFinished, vi } from 'vitest'
import { createApp, nextTick } from 'vue'
import { TodosDomain } from '../src/todomvc/domains/todos'
import { TodoApp as ReactApp } from '../src/todomvc/react/TodoApp'
import VueApp from '../src/todomvc/vue/TodoApp.vue'

/** The name of the component, for each render. */
const renders = vi.hoisted((): string[] => [])

const counted = vi.hoisted(() => {
  const wrappers = new Map()
  return function counted(type) {
    if (typeof type === 'function' && !wrappers.has(type)) {
      wrappers.set(type, (props) => {
        // The compiler numbers an inner function that shares its name with a constant.
        renders.push(type.name.replace(/\d+$/, ''))
        return type(props)
      })
    }
    // What `memo` returns has the component as its `type`.
    if (type.type && !wrappers.has(type)) wrappers.set(type, { ...type, type: counted(type.type) })
    return wrappers.get(type) ?? type
  }
})

// Every component that is written in JSX passes through here, so the example needs no hook for this test.
vi.mock('react/jsx-dev-runtime', async (original) => {
  const runtime = await original()
  return { ...runtime, jsxDEV: (type, ...rest) => runtime.jsxDEV(counted(type), ...rest) }
})
vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true)

/** Each mounts the example, and returns a function that makes a change and waits for its renders. */
const frameworks = {
  React(container, store) {
    const root = createRoot(container)
    act(() => root.render(createElement(StoreProvider, { store }, createElement(counted(ReactApp)))))
    onTestFinished(() => act(() => root.unmount()))
    return (change) => act(async () => change())
  },
  Vue(container, store) {
    function note() {
      renders.push(this.$options.__name)
    }
    const app = createApp(VueApp).use(createAmbit(store)).mixin({ beforeMount: note, beforeUpdate: note })
    app.mount(container)
    onTestFinished(() => app.unmount())
    return (change) => {
      change()
      return nextTick()
    }
  },
}

function takeRenders() {
  const counts = {}
  for (const name of renders.splice(0)) counts[name] = (counts[name] ?? 0) + 1
  return counts
}

it.each(Object.entries(frameworks))(
  '%s renders one row of 1,000, and at most the footer, for an edit',
  async (_, mount) => {
    const store = createStore()
    const { query, command } = store.getDomain(TodosDomain())
    store.send(Array.from({ length: 1000 }, (_, index) => command.AddCommand(`todo ${index + 1}`)))
    const container = document.createElement('div')
    const apply = mount(container, store)
    expect(takeRenders()).toEqual({ TodoApp: 1, TodoHeader: 1, TodoRow: 1000, TodoFooter: 1, TodoTools: 1 })
    const id = store.query(query.VisibleIdsQuery())[499]

    await apply(() => store.send(command.RenameCommand({ id, text: 'renamed' })))
    expect(container.querySelectorAll('.todo-title')[499].textContent.trim()).toBe('renamed')
    expect(takeRenders()).toEqual({ TodoRow: 1 })

    await apply(() => store.send(command.ToggleCommand(id)))
    expect(container.querySelector('output').textContent).toBe('999 items left')
    expect(takeRenders()).toEqual({ TodoRow: 1, TodoFooter: 1 })

    await apply(() => store.send(command.AddCommand('one more')))
    expect(takeRenders()).toMatchObject({ TodoApp: 1, TodoRow: 1 })
  },
)
