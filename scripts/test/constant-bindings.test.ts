import { expect, it } from 'vitest'
import { withConstantBindings } from '../constant-bindings'

const bundled = `
function double(value) { return value * 2 }
var early = double(2);
var Box = class {};
var count = 0;
var first = 1;
var last = 0;
var list = [];
function countOf() { return arguments.length }
function* once() { yield 1 }
function bump() {
  count += countOf(...once());
  [first] = [5];
  for (last of [8, 9]) list[list.length] = last;
}
export { Box, bump, count, early as four, first, last, list };`

it('binds by const what nothing assigns to, and nothing else', () => {
  const code = withConstantBindings(bundled)
  const bound = (keyword) =>
    [...code.matchAll(new RegExp(`^${keyword} (\\w+)`, 'gm'))].map(([, name]) => name)
  expect(bound('const')).toEqual(['double', 'early', 'Box', 'list', 'countOf', 'once', 'bump'])
  expect(bound('var')).toEqual(['count', 'first', 'last'])
})

it('keeps what functions do, their names and live exports', async () => {
  const url = `data:text/javascript,${encodeURIComponent(withConstantBindings(bundled))}`
  const module = await import(/* @vite-ignore */ url)
  module.bump()
  expect({ ...module, Box: module.Box.name, bump: module.bump.name }).toEqual({
    Box: 'Box',
    bump: 'bump',
    count: 1,
    four: 4,
    first: 5,
    last: 9,
    list: [8, 9],
  })
})
