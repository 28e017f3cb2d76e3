import { deserialize, serialize } from '@ambit/core/serialize'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { coded, Money } from './support'

const roundTrip = (value, options?) => deserialize(serialize(value, options), options)
const nested = (depth, wrap = (inner) => [inner]) => Array.from({ length: depth }).reduce(wrap, 0)

describe('serialize and deserialize', () => {
  it('give back any mix of data', () => {
    const anything = fc.anything({
      key: fc.oneof(fc.string(), fc.constantFrom('__proto__', 'constructor', '$0')),
      values: [fc.string(), fc.constantFrom('$', '$0', undefined, null, true), fc.double()],
      withBigInt: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withTypedArray: true,
      withUnicodeString: true,
    })
    fc.assert(
      fc.property(anything, (value) => {
        expect(fc.stringify(roundTrip(value))).toBe(fc.stringify(value))
      }),
      { seed: 4, numRuns: 1000 },
    )
  })

  it('keep shared references and cycles, also between plain data and a Map', () => {
    const user = { name: 'Ada', self: undefined }
    user.self = user
    const tags = ['a']
    const copy = roundTrip({ user, rows: [{ tags }], byId: new Map([[1, { user, tags }]]) })
    expect(copy.user.self).toBe(copy.user)
    expect(copy.byId.get(1).user).toBe(copy.user)
    expect(copy.byId.get(1).tags).toBe(copy.rows[0].tags)
  })

  it('write an object and not what its hidden toJSON gives', () => {
    expect(roundTrip([Object.defineProperty({ a: 1 }, 'toJSON', { value: () => '$0' })])).toEqual([{ a: 1 }])
  })

  it('leave the value as it was', () => {
    const value = Object.freeze({ row: Object.freeze({ at: new Date(0), gone: undefined }) })
    expect(roundTrip(value)).toStrictEqual({ row: { at: new Date(0), gone: undefined } })
  })

  it('write nothing that could end a script element, in a key, a value or a Set', () => {
    const text = '</script><!-- <script> \u2028\u2029 \ud800'
    const value = { [text]: text, set: new Set([text]) }
    expect(serialize(value)).not.toMatch(/[<\u2028\u2029\ud800]/)
    expect(roundTrip(value)).toEqual(value)
  })

  it('keep a __proto__ key as a field, and pollute nothing', () => {
    const make = () => JSON.parse('{"__proto__": {"isAdmin": true}}')
    const dated = Object.defineProperty({}, '__proto__', { value: new Date(0), enumerable: true })
    const copy = roundTrip({ plain: make(), inMap: new Map([[1, make()]]), dated })
    for (const object of [copy.plain, copy.inMap.get(1), copy.dated]) {
      expect(Object.keys(object)).toEqual(['__proto__'])
      expect(Object.getPrototypeOf(object)).toBe(Object.prototype)
    }
    const forged = '{"ambit":1,"value":"$0","holes":[[1],{"__proto__":2},{"isAdmin":3},true]}'
    expect(() => deserialize(forged)).toThrow(coded('unreadable-text'))
    expect({}.isAdmin).toBeUndefined()
  })

  it('write only the bytes that a typed array shows', () => {
    const view = new TextEncoder().encode('secret|public').subarray(7)
    expect(new TextDecoder().decode(roundTrip(view).buffer)).toBe('public')
  })
})

describe('types', () => {
  class Point {
    constructor(public x) {}
  }
  const types = {
    Money,
    Date: { is: (v) => v instanceof Point, encode: (p) => p.x, decode: (x) => new Point(x) },
  }

  it('bring back classes, by their content or by a codec, under any name', () => {
    const value = { price: new Money(0), at: new Date(5), point: new Point(new Money(7n)) }
    expect(roundTrip(value, { types })).toStrictEqual(value)
  })

  it('do not pass a subclass off as its parent', () => {
    class Debt extends Money {}
    expect(() => serialize([new Debt(1)], { types })).toThrow(/value\[0\] is an instance of Debt/)
  })

  it('are needed for a subclass of a built-in class too', () => {
    class Counts extends Map {}
    class Tags extends Set {}
    class Zoned extends Date {
      zone = 'Europe/Oslo'
    }
    for (const value of [new Counts(), new Tags(), new Zoned(0)])
      expect(() => serialize([value])).toThrow(`value[0] is an instance of ${value.constructor.name}`)
    expect(roundTrip(new (class FakeDate extends Date {})(5))).toStrictEqual(new Date(5))
  })

  it('refuse a cycle that could not be read back, and keep one that can', () => {
    const point = new Point([])
    point.x.push(point)
    const knot = JSON.parse('{"__proto__": 1}')
    knot.self = knot
    const same = { Same: { is: () => true, encode: (v) => v, decode: (v) => v } }
    expect(() => serialize(point, { types })).toThrow(coded('not-serializable', 'value<Date>[0]'))
    expect(() => serialize(knot)).toThrow(coded('not-serializable', 'value.self'))
    expect(() => serialize({}, { types: same })).toThrow(coded('not-serializable'))

    const owner = {}
    owner.points = Array(2).fill(new Point(owner))
    const copy = roundTrip(owner, { types })
    expect(copy.points[0].x).toBe(copy)
    expect(copy.points[1]).toBe(copy.points[0])
  })

  it('are named when the reader lacks one, or one refuses its data', () => {
    const text = serialize(new Money(1), { types })
    expect(() => deserialize(text)).toThrow(/Money.*\(unreadable-text\)/)
    const strict = { Money: { is: () => false, encode: String, decode: () => BigInt('x') } }
    expect(() => deserialize(text, { types: strict })).toThrow(/"Money" refused its data/)
  })

  it.each([[{ Point }], [{ Money: null }], [[Money]]])('refuse %j', (types) => {
    expect(() => serialize(1, { types })).toThrow(coded('invalid-options'))
  })
})

describe('what cannot be written or read', () => {
  it.each([
    [{ a: [{ run() {} }] }, 'value.a[0].run is a function'],
    [{ 'a b': new Map([['k', Symbol()]]) }, 'value["a b"].get("k") is a symbol'],
    [new Set([1, new Error('no')]), 'value<item 1> is an instance of Error'],
    [{ p: Promise.resolve() }, 'value.p is an instance of Promise'],
    [{ [Symbol()]: 1 }, 'value is an object with a symbol for a key'],
    [[new Money(1)], 'value[0] is an instance of Money'],
  ])('names the path: %#', (value, message) => {
    expect(() => serialize(value)).toThrow(message)
    expect(() => serialize(value)).toThrow(coded('not-serializable'))
  })

  it('refuses a text that is cut off at any point', () => {
    const text = serialize({ a: [1, new Date(0)], b: 'text' })
    for (let end = 0; end < text.length; end++)
      expect(() => deserialize(text.slice(0, end))).toThrow(coded('unreadable-text'))
  })

  it.each([
    undefined,
    'null',
    '{"a":1}',
    '{"ambit":1}',
    '{"ambit":1,"value":"$3"}',
    '{"ambit":1,"value":"$0","holes":7}',
    '{"ambit":1,"value":"$0","holes":[[9]]}',
  ])('refuses %s', (text) => {
    expect(() => deserialize(text)).toThrow(coded('unreadable-text'))
  })

  it('refuses a newer format', () => {
    expect(() => deserialize('{"ambit":2}')).toThrow(coded('newer-format'))
  })

  it('has the same limit of length both ways', () => {
    expect(() => serialize('x'.repeat(100), { maxLength: 100 })).toThrow(coded('too-large'))
    expect(() => deserialize(' '.repeat(64 * 2 ** 20 + 1))).toThrow(coded('too-large'))
  })

  it('has the same limit of depth both ways', () => {
    const inSet = (inner) => new Set([inner])
    for (const wrap of [undefined, inSet]) {
      expect(serialize(roundTrip(nested(500, wrap)))).toBe(serialize(nested(500, wrap)))
      expect(() => serialize(nested(501, wrap))).toThrow(coded('too-deep'))
    }
    for (const depth of [501, 200_000]) {
      const json = `{"ambit":1,"value":${'['.repeat(depth)}${']'.repeat(depth)}}`
      const chain = Array.from({ length: depth + 1 }, (_, index) => [index + 1])
      const holes = JSON.stringify({ ambit: 1, value: '$0', holes: [...chain, 0] })
      for (const text of [json, holes]) expect(() => deserialize(text)).toThrow(coded('too-deep'))
    }
  })
})
