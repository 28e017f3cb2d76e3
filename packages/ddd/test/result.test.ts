import { Result } from '@ambit/ddd'
import { describe, expect, it } from 'vitest'

const half = (number) => (number % 2 === 0 ? Result.ok(number / 2) : Result.err('It is odd.'))

describe('a result', () => {
  it('maps, chains and matches a success, and passes a failure through', () => {
    const cases = { ok: (value) => `got ${value}`, err: (error) => `failed: ${error}` }
    expect(Result.map(half(4), String)).toEqual({ ok: true, value: '2' })
    expect(Result.map(half(3), String)).toEqual({ ok: false, error: 'It is odd.' })
    expect(Result.mapError(half(3), (text) => text.length)).toEqual({ ok: false, error: 10 })
    expect(Result.mapError(half(4), (text) => text.length)).toEqual({ ok: true, value: 2 })
    expect([8, 6, 3].map((start) => Result.match(Result.andThen(half(start), half), cases))).toEqual([
      'got 2',
      'failed: It is odd.',
      'failed: It is odd.',
    ])
  })

  it('combines the values of an array or an object', () => {
    expect(Result.all([half(2), half(4)]).value).toEqual([1, 2])
    expect(Result.all({ a: half(2), b: Result.ok() }).value).toStrictEqual({ a: 1, b: undefined })
    expect(Result.all([]).value).toEqual([])
  })

  it('keeps every error with its path, through any nesting', () => {
    const cause = Object.assign(new Error('Sold out.'), { code: 'sold-out' })
    const lines = Result.all([half(2), Result.all({ count: half(3), stock: Result.err(cause) })])
    expect(Result.all({ lines, code: Result.err(404) }).error).toEqual([
      { code: 'invalid', message: 'It is odd.', path: ['lines', 1, 'count'] },
      { code: 'sold-out', message: 'Sold out.', path: ['lines', 1, 'stock'], cause },
      { code: 'invalid', message: 'Invalid value.', path: ['code'], cause: 404 },
    ])
  })

  it('keeps the path of an error that has one', () => {
    const stay = Result.err({ message: 'Too early.', path: ['end'] })
    expect(Result.all({ stay }).error).toEqual([
      { code: 'invalid', message: 'Too early.', path: ['stay', 'end'] },
    ])
  })

  it.each([[undefined], [null], [''], [[]]])('still fails where the error is %j', (error) => {
    expect(Result.all([Result.err(error)]).error).toMatchObject([{ path: [0] }])
  })

  it('takes `__proto__` as an ordinary field', () => {
    const { value } = Result.all({ ['__proto__']: Result.ok({ admin: true }) })
    expect([value.admin, Object.keys(value)]).toEqual([undefined, ['__proto__']])
  })

  it('unwraps a success, and throws a coded error for a failure', () => {
    expect(Result.unwrap(half(2))).toBe(1)
    const failure = Result.all({ count: half(3) })
    expect(() => Result.unwrap(failure)).toThrow('"path":["count"],"message":"It is odd."')
    expect(() => Result.unwrap(failure)).toThrow(
      expect.objectContaining({ name: 'DddError', code: 'failed-result', cause: failure.error }),
    )
  })
})
