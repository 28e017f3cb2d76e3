import { createStore, defineDomain } from '@ambit/core'
import { deserialize, serialize } from '@ambit/core/serialize'
import { optional, Result, valueObject } from '@ambit/ddd'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { coded } from './support'

const { unwrap } = Result

class Sku extends valueObject(
  'Sku',
  v.pipe(v.string(), v.trim(), v.toUpperCase(), v.length(4, 'Use 4 letters.')),
) {
  get family() {
    return this.value[0]
  }
}
class Count extends valueObject('Count', (input) =>
  Number.isInteger(input) ? Result.ok(input) : Result.err('Use a whole number.'),
) {}
class Line extends valueObject('Line', { sku: Sku, count: Count, note: optional(z.string().max(5)) }) {}
class Basket extends valueObject('Basket', { lines: [Line] }) {}
const Anything = valueObject('Anything', v.any())

describe('a value object', () => {
  it('is made from a schema or a function, as an instance of its own class', () => {
    const sku = unwrap(Sku.create(' abcd '))
    expect([sku instanceof Sku, sku.value, sku.family, `${sku}`]).toEqual([true, 'ABCD', 'A', 'ABCD'])
    expect(unwrap(Sku.create(sku))).toBe(sku)
    expect([1, 1.5].map(Count.create)).toMatchObject([
      { ok: true, value: { value: 1 } },
      { ok: false, error: [{ code: 'invalid', message: 'Use a whole number.', path: [] }] },
    ])
  })

  it('cannot be made round its checks', () => {
    expect(() => new Sku('no')).toThrow(coded('invalid-argument'))
    expect(() => Sku.fromContent('no')).toThrow(coded('invalid-content'))
  })

  it('nests, and lists every issue with its path', () => {
    const { error } = Basket.create({ lines: [{ sku: 'abcd', count: 1 }, { sku: 'x', note: 'too long' }, 7] })
    expect(error.map(({ path, code }) => [path, code])).toEqual([
      [['lines', 1, 'sku'], 'invalid'],
      [['lines', 1, 'count'], 'invalid'],
      [['lines', 1, 'note'], 'too_big'],
      [['lines', 2], 'wrong-type'],
    ])
    expect(Basket.create({ lines: 'none' }).error).toMatchObject([{ path: ['lines'], code: 'wrong-type' }])
  })

  it('goes to plain data and back, with its parts in their classes', () => {
    const basket = unwrap(Basket.create({ lines: [{ sku: 'abcd', count: 2, note: ' ' }] }))
    expect(basket.toJSON()).toStrictEqual({ lines: [{ sku: 'ABCD', count: 2 }] })
    const back = Basket.fromContent(JSON.parse(JSON.stringify(basket)))
    expect([back.equals(basket), back.value.lines[0].value.sku.family]).toEqual([true, 'A'])
  })

  it('is equal by class and content', () => {
    class Code extends Sku {}
    const same = (a, b) => unwrap(Anything.create(a)).equals(unwrap(Anything.create(b)))
    expect(Sku.fromContent('ABCD').equals(Sku.fromContent('ABCD'))).toBe(true)
    for (const other of [Sku.fromContent('ABCE'), Code.fromContent('ABCD'), 'ABCD', null])
      expect(Sku.fromContent('ABCD').equals(other)).toBe(false)
    expect(same({ a: 1, b: new Set([1, NaN]) }, { b: new Set([NaN, 1]), a: 1 })).toBe(true)
    expect([
      same(1, '1'),
      same(1, 1n),
      same([null], [undefined]),
      same(new Date(1), new Date(2)),
    ]).not.toContain(true)
  })

  it('is immutable all the way down, and leaves its input alone', () => {
    const input = {
      list: [{ n: 1 }],
      when: new Date(5),
      tags: new Set(['a']),
      index: new Map([['a', { n: 1 }]]),
    }
    const made = unwrap(Anything.create(input))
    const changes = [
      () => (made.value = 1),
      () => made.value.list.push(1),
      () => (made.value.list[0].n = 2),
      () => (made.toJSON().list[0].n = 2),
      () => made.value.when.setTime(0),
      () => made.value.tags.add('b'),
      () => made.value.index.clear(),
      () => (made.value.index.get('a').n = 2),
    ]
    for (const change of changes) expect(change).toThrow(TypeError)
    expect(made.value).toEqual(input)
    input.list[0].n = 2
    expect(made.value.list).toEqual([{ n: 1 }])
  })

  it('refuses what it cannot freeze', () => {
    const cycle = {}
    cycle.self = cycle
    for (const input of [cycle, { url: new URL('https://example.com') }, [() => {}]])
      expect(Anything.create(input).error).toMatchObject([{ code: 'not-plain-data' }])
  })

  it('checks a rule between its fields, and can waive it for stored content', () => {
    const Range = valueObject(
      'Range',
      { from: Count, to: Count },
      {
        check: ({ from, to }, { stored }) =>
          stored || from.value <= to.value
            ? Result.ok()
            : Result.err({ code: 'reversed', message: 'End later.', path: ['to'] }),
      },
    )
    const Trip = valueObject('Trip', { days: optional(Range) })
    const input = { days: { from: 2, to: 1 } }
    expect(Trip.create(input).error).toEqual([
      { code: 'reversed', message: 'End later.', path: ['days', 'to'] },
    ])
    expect(Trip.fromContent(input).toJSON()).toEqual(input)
  })

  it('says at once if it could not be read back, and takes `encode` as the remedy', () => {
    const cents = z.number().transform((euros) => euros * 100)
    const words = z.string().transform((text) => text.split(' '))
    expect(() => valueObject('Cents', cents).create(2)).toThrow(coded('not-reversible'))
    expect(() => valueObject('Words', words).create('a b')).toThrow(coded('not-reversible'))
    const Words = valueObject('Words', words, { encode: (list) => list.join(' ') })
    expect(Words.fromContent(unwrap(Words.create('a b')).toJSON()).value).toEqual(['a', 'b'])
  })

  it('refuses, and does not throw at, text that its schema checks before it trims', () => {
    const text = z.string().min(2).trim()
    expect(valueObject('Name', text).create(' a ').error).toMatchObject([{ code: 'too_small', path: [] }])
    const Form = valueObject('Form', z.object({ names: z.array(text) }))
    expect(Form.create({ names: [' ab ', '   '] }).error).toMatchObject([{ path: ['names', 1] }])
    expect(unwrap(Form.create({ names: [' ab '] })).value).toEqual({ names: ['ab'] })
  })

  it('leaves out an optional field that is blank once it has been read', () => {
    const Note = valueObject('Note', z.string())
    const Form = valueObject('Form', {
      note: optional(Note),
      digits: optional(z.string().transform((text) => text.replace(/\D/g, ''))),
    })
    expect(unwrap(Form.create({ note: unwrap(Note.create('')), digits: '-' })).value).toEqual({})
  })

  it('is equal after JSON has dropped an undefined field', () => {
    const Form = valueObject('Form', z.object({ note: z.string().optional() }))
    const form = unwrap(Form.create({ note: undefined }))
    expect(Form.fromContent(JSON.parse(JSON.stringify(form))).equals(form)).toBe(true)
  })

  it('shows the items of a set or a map in its text', () => {
    const Index = valueObject('Index', z.map(z.string(), z.set(z.number())))
    expect(String(unwrap(Index.create(new Map([['a', new Set([1])]]))))).toBe('[["a",[1]]]')
  })

  it('names a faulty definition', () => {
    expect(() => valueObject(v.string())).toThrow(coded('invalid-argument'))
    expect(() => valueObject('Line', { sku: undefined })).toThrow('Line.sku')
    expect(() => valueObject('Bare', (input) => input).create(1)).toThrow(coded('invalid-argument'))
    const slow = z.string().refine(async () => true)
    expect(() => valueObject('Slow', slow).create('a')).toThrow(coded('async-schema'))
  })

  it('serves as a schema, a state, a query argument and a `types` entry', () => {
    let runs = 0
    const Shelf = defineDomain({
      name: 'Shelf',
      impl: (domain) => {
        const State = domain.state({ name: 'State', schema: Sku, default: Sku.fromContent('AAAA') })
        const Query = domain.query({ name: 'Query', impl: ({ get }) => get(State()) })
        const FamilyQuery = domain.query({ name: 'FamilyQuery', impl: (_, sku) => (runs++, sku.family) })
        const Command = domain.command({ name: 'Command', schema: Sku, impl: (_, sku) => State().new(sku) })
        return { query: { Query, FamilyQuery }, command: { Command } }
      },
    })
    const store = createStore()
    const { query, command } = store.getDomain(Shelf())
    const heard = []
    store.subscribeQuery(query.Query(), (sku) => heard.push(sku))
    for (const text of ['aaaa', 'bbbb', ' BBBB']) store.send(command.Command(text))
    expect(heard).toStrictEqual([Sku.fromContent('BBBB')])
    expect(() => store.send(command.Command('b'))).toThrow(
      expect.objectContaining({ reason: 'Use 4 letters.' }),
    )

    for (const text of ['CCCC', 'CCCC'])
      expect(store.query(query.FamilyQuery(Sku.fromContent(text)))).toBe('C')
    expect(runs).toBe(1)

    const types = { Basket, Anything }
    const values = [
      Basket.fromContent({ lines: [{ sku: 'ABCD', count: 1 }] }),
      Anything.fromContent([new Date(5), 1n]),
    ]
    expect(deserialize(serialize(values, { types }), { types })).toStrictEqual(values)
  })
})
