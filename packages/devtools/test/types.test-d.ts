import { createStore } from '@ambit/core'
import { hotDomains, hotReload, mountInspector, recorder, reduxDevtools } from '@ambit/devtools'
import { hotDomainFiles } from '@ambit/devtools/vite'
import type { PluginOption } from 'vite'
import { expectTypeOf, it } from 'vitest'

it("fits the store's and Vite's own types", () => {
  const store = createStore({ plugins: [recorder(), hotReload(), reduxDevtools({ exclude: ['domain'] })] })
  mountInspector([store], { container: document.body })
  hotDomains(import.meta)
  expectTypeOf(hotDomainFiles()).toExtend<PluginOption>()
  // @ts-expect-error There is no such kind.
  reduxDevtools({ include: ['effect'] })
})
