import { hydrate, takeSnapshot } from '@ambit/core'
import { expect, it } from 'vitest'
import { boom, cell, failing, setUp } from './support'

const open = () => setUp((domain) => ({ ...cell(domain, 'User', 'guest'), Fail: failing(domain) }))

it('brings a default that the server wrote to a browser that holds another value', () => {
  const [server, browser] = [open(), open()]
  browser.store.send(browser.Set('admin'))
  server.store.send(server.Set('guest'))
  hydrate(browser.store, takeSnapshot(server.store))
  expect(browser.store.query(browser.Query())).toBe('guest')
})

it('holds no default whose write was rolled back, or that a reset left as it was', () => {
  const { store, Set, Fail } = open()
  expect(() => store.send([Set('guest'), Fail()])).toThrow(boom)
  store.reset()
  expect(takeSnapshot(store).domains).toEqual({})
})
