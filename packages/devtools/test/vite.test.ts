import * as core from '@ambit/core'
import { hotDomains, hotReload } from '@ambit/devtools'
import { hotDomainFiles } from '@ambit/devtools/vite'
import { parseAst } from 'vite'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { testStore } from './support'

const transform = (code, id = '/cart.ts', options?) =>
  hotDomainFiles().transform.call({ parse: parseAst }, code, id, options)?.code

let runCount = 0
const urlOf = (code) => `data:text/javascript,${encodeURIComponent(code)}`

/** Runs versions of one file, as the plugin leaves them. `imports` are the exports of the module `dependency`. */
function hotFile() {
  const hot = { data: {}, accept: () => {}, invalidate: vi.fn() }
  onTestFinished(() => void vi.unstubAllGlobals())
  const run = async (source, imports = {}) => {
    const id = `run${++runCount}`
    const exports = { ...core, hotDomains, ...imports }
    const dependency = urlOf(`export const { ${Object.keys(exports)} } = globalThis.${id}.exports`)
    const url = urlOf(
      transform(`import { defineDomain } from 'dependency'\n${source}`)
        .replace(/'(dependency|@ambit\/devtools)'/g, JSON.stringify(dependency))
        .replaceAll('import.meta', `globalThis.${id}.meta`),
    )
    vi.stubGlobal(id, { exports, meta: { url, hot } })
    const module = await import(/* @vite-ignore */ url)
    // Files are swapped in order, so this one is done once a later one has been looked at.
    const later = { data: {} }
    hotDomains({ url: urlOf(''), hot: later })
    await vi.waitUntil(() => later.data.ambit, { interval: 1, timeout: 15_000 })
    return module
  }
  return { run, invalidate: hot.invalidate }
}

const counter = (step) => `defineDomain({
  name: 'Counter',
  impl: (domain) => {
    const Count = domain.state({ name: 'Count', default: 0 })
    const Add = domain.command({ name: 'Add', impl: ({ get }) => Count().new(get(Count()) + ${step}) })
    return { query: { Count: domain.query({ name: 'Get', impl: ({ get }) => get(Count()) }) }, command: { Add } }
  },
})`

describe('hotDomainFiles', () => {
  const DOMAIN = 'export const Cart = defineDomain({})'
  it.each([
    [DOMAIN, '/cart.ts', true],
    ['const Cart =\n  /* @__PURE__ */ defineDomain({})\nexport { Cart }', '/cart.ts', true],
    ['export default defineDomain({})', '/cart.mjs', true],
    ["import { defineDomain as define } from 'ambit'\nexport const Cart = define({})", '/cart.js', true],
    ['const Cart = defineDomain({})\nmount(Cart)', '/main.ts', false],
    ['export function make() {\n  const Cart = defineDomain({})\n}', '/make.ts', false],
    [`export const sample = \`\n${DOMAIN}\``, '/sample.ts', false],
    [`${DOMAIN}\nimport.meta.hot?.accept()`, '/cart.ts', false],
    [DOMAIN, '/Cart.tsx', false],
    [DOMAIN, '/cart.ts?raw', false],
    [DOMAIN, '/node_modules/cart/index.js', false],
  ])('%j in %s: %s', (code, id, isHot) => {
    expect(transform(code, id)?.includes('import.meta.hot.accept(') ?? false).toBe(isHot)
    expect(transform(code, id, { ssr: true })).toBeUndefined()
  })

  it('keeps the state of a domain that its file does not export, and once it does', async () => {
    const { store } = testStore({ plugins: [hotReload()] })
    const { run, invalidate } = hotFile()
    const file = (step, prefix = '') => `${prefix} const Counter = ${counter(step)}
      export const Page = defineDomain({ name: 'Page', impl: (domain) => domain.getDomain(Counter()) })`
    const { Page } = await run(file(1))
    const add = () => {
      const { query, command } = store.getDomain(Page())
      store.send(command.Add())
      return store.query(query.Count())
    }
    expect(add()).toBe(1)
    await run(file(10))
    expect(add()).toBe(11)
    await run(file(100, 'export'))
    expect(add()).toBe(111)
    expect(invalidate).not.toHaveBeenCalled()
  })

  it.each([
    ['nothing that it uses', (n) => `const A = 1, B = ${n}; export const price = () => A`, false],
    ['a domain that it uses', () => 'export const price = (store) => store.getDomain(Cart())', false],
    [
      'an import that it does not use',
      () => "import { rate } from 'dependency'; export function price() {}",
      false,
    ],
    ['its text', (n) => `export const price = () => ${n}`, true],
    ['a constant', (n) => `const RATE = ${n}; export const price = () => RATE`, true],
    ['a constant after an emoji', (n) => `'🛒🛒🛒🛒'; const A = ${n}; export const price = () => A`, true],
    [
      'a helper of a helper',
      (n) => `function a() { return ${n} } const b = () => a(), price = { b }; export { price }`,
      true,
    ],
    ['a statement', (n) => `const rates = {}; rates.vat = ${n}; export const price = () => rates.vat`, true],
    ['an import', () => "import { rate } from 'dependency'; export const price = () => rate", true],
    ['a variable, which starts over', () => 'let last = 0; export const price = () => last++', true],
    ['a function that it passes on', () => "export { getRate as price } from 'dependency'", true],
  ])("runs a function's importers again if the edit reaches it: %s", async (_, source, isStale) => {
    testStore({ plugins: [hotReload()] })
    const { run, invalidate } = hotFile()
    for (const rate of [1, 2])
      await run(`export const Cart = ${counter(rate)}\n${source(rate)}`, { rate, getRate: () => rate })
    expect(invalidate.mock.calls).toEqual(isStale ? [[expect.stringMatching(/^price changed/)]] : [])
  })
})
