import { expect, it } from 'vitest'
import { cart } from './support'

function lineFor(before, after) {
  const { send, Any, take } = cart()
  send(Any().new(before))
  take()
  send(Any().new(after))
  return take().replace('#2 Cart.Any\n  state   Cart.Any ', '')
}

class Money {
  [Symbol.for('ambit.content')] = () => 250
}
const knot = { name: 'knot' }
knot.self = knot
const many = Array.from({ length: 100_000 }, (_, index) => index)

it.each([
  ['a BigInt', 1n, '1n'],
  ['a Map', new Map([['a', new Set([1])]]), 'Map("a" => Set(1))'],
  ['a date', new Date(0), '1970-01-01T00:00:00.000Z'],
  ['an invalid date', new Date(NaN), 'Invalid Date'],
  ['a cycle', knot, '{ name: "knot", self: [circular] }'],
  ['a class with content', new Money(), 'Money(250)'],
  ['a URL', new URL('https://example.com'), 'URL("https://example.com/")'],
  ['bytes', new Uint8Array(3), 'Uint8Array(3 bytes)'],
  ['a long array', many, '[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, … 99987 more]'],
  [
    'a getter that throws',
    Object.defineProperty({}, 'a', { enumerable: true, get: () => null.a }),
    '[unreadable]',
  ],
  ['text that would forge a line', 'a\nb\x1b[2J\x9b\u202e', String.raw`"a\nb\u001b[2J\u009b\u202e"`],
  ['such a key', { 'a\r': 1 }, String.raw`{ "a\r": 1 }`],
])('shows %s in one line', (_, value, text) => {
  expect(lineFor(0, value)).toBe(`0 → ${text}`)
})

it.each([
  [{ a: { b: [1, 2] }, at: new Date(0) }, { a: { b: [1, 3] }, at: new Date(0) }, 'a.b[1]: 2 → 3'],
  [{ a: 1 }, { 'b c': 2 }, 'a: - 1, ["b c"]: + 2'],
  [
    new Map(many.entries()),
    new Map(many.entries()).set(900, 0).set('x', 1),
    'get(900): 900 → 0, get("x"): + 1',
  ],
  [{ ids: new Set(many) }, { ids: new Set(many.with(900, 'x')) }, 'ids: - [900] + ["x"]'],
  [many, many.toSpliced(500, 2, 'x'), '- [500, 501] + ["x"] at 500'],
  [many, many.map((n) => n + 1), '[0]: 0 → 1, [1]: 1 → 2, [2]: 2 → 3, [3]: 3 → 4, …'],
  [`${'-'.repeat(99)}a`, `${'-'.repeat(99)}b`, '…"----------a" → …"----------b"'],
])('shows only what changed in a large value: %#', (before, after, text) => {
  expect(lineFor(before, after)).toBe(text)
})
