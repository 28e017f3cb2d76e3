import { Result } from '@ambit/ddd'
import { boundedNumber, Length, Money, Weight } from '@ambit/ddd/values'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { coded, seeded } from './support'

const { unwrap } = Result
const money = (amount, currency = 'USD') => unwrap(Money.create({ amount, currency }))
const amounts = (list) => list.map(({ amount }) => amount)

const anyMoney = fc
  .tuple(fc.bigInt(-(10n ** 25n), 10n ** 25n), fc.constantFrom('USD', 'JPY', 'KWD', 'EUR', 'CHF', 'BRL'))
  .map(([amount, currency]) => money(amount, currency).divide(1000))

describe('money', () => {
  it("is exact, at any size, with each currency's decimals", () => {
    expect(money(0.1).add(money(0.2)).equals(money('0.3'))).toBe(true)
    expect(`${money('90071992547409930.01').subtract(money(0.02))}`).toBe('90071992547409929.99 USD')
    expect(amounts(['JPY', 'HUF', 'KWD', 'CLF'].map((code) => money(1, code)))).toEqual([
      '1',
      '1.00',
      '1.000',
      '1.0000',
    ])
    expect(money('-12.05').minorUnits).toBe(-1205n)
  })

  it('multiplies, divides and takes percentages, rounding once, half to even', () => {
    const price = money('19.99')
    expect(
      amounts([
        price.multiply(3),
        money(1).multiply(1.005),
        money(1).multiply('1.015'),
        price.divide(-0.3),
        price.multiply(1e-7),
      ]),
    ).toEqual(['59.97', '1.00', '1.02', '-66.63', '0.00'])
    expect(
      amounts([price.percentage(7.5), price.addPercentage(19), price.subtractPercentage(10, 'floor')]),
    ).toEqual(['1.50', '23.79', '18.00'])
  })

  it('rounds as Intl does, in each mode', () => {
    const modes = fc.constantFrom('halfEven', 'halfExpand', 'ceil', 'floor', 'trunc', 'expand')
    fc.assert(
      fc.property(
        fc.integer({ min: -99, max: 99 }),
        fc.constantFrom(2, -2, 4, 8),
        modes,
        (yen, divisor, roundingMode) => {
          const expected = (yen / divisor).toLocaleString('en', {
            maximumFractionDigits: 0,
            roundingMode,
            signDisplay: 'negative',
          })
          expect(money(yen, 'JPY').divide(divisor, roundingMode).amount).toBe(expected)
        },
      ),
      { ...seeded, numRuns: seeded.numRuns * 3 },
    )
  })

  it('allocates with nothing lost, and each share within one unit of its due', () => {
    const quarters = fc
      .array(fc.nat(4000), { minLength: 1, maxLength: 12 })
      .filter((list) => list.some(Boolean))
    fc.assert(
      fc.property(anyMoney, quarters, (whole, weights) => {
        const shares = whole.allocate(weights.map((weight) => weight / 4))
        expect(shares.reduce((sum, share) => sum.add(share))).toStrictEqual(whole)
        const total = BigInt(weights.reduce((sum, weight) => sum + weight))
        shares.forEach((share, index) => {
          const gap = share.minorUnits * total - whole.minorUnits * BigInt(weights[index])
          expect(gap < total && gap > -total).toBe(true)
        })
      }),
      seeded,
    )
    expect(amounts(money(100).allocate(3))).toEqual(['33.34', '33.33', '33.33'])
    expect(amounts(money('-0.05').allocate([0, 3, 6]))).toEqual(['0.00', '-0.02', '-0.03'])
  })

  it('compares', () => {
    const [debt, none, some] = [money(-1), money(0), money(10)]
    expect([some, debt, money(9), none].sort((a, b) => a.compare(b)).join()).toBe(
      '-1.00 USD,0.00 USD,9.00 USD,10.00 USD',
    )
    expect([some.isGreaterThan(none), debt.isLessThan(none), none.isZero(), debt.isNegative()]).not.toContain(
      false,
    )
    expect([
      none.isGreaterThan(none),
      none.isLessThan(none),
      some.isZero(),
      none.isNegative(),
      none.equals(money(0, 'EUR')),
    ]).not.toContain(true)
  })

  it('throws for mixed currencies and for operands that make no sense', () => {
    for (const method of ['add', 'subtract', 'compare', 'isLessThan'])
      expect(() => money(1)[method](money(1, 'EUR'))).toThrow(coded('currency-mismatch'))
    const mistakes = [
      ['add', 1],
      ['divide', '0.0'],
      ['multiply', NaN],
      ['multiply', '1,5'],
      ['multiply', 2, 'up'],
      ['allocate', []],
      ['allocate', [2, -1]],
      ['allocate', 0],
      ['multiply', 10n ** 40n],
    ]
    for (const [method, ...args] of mistakes)
      expect(() => money(1)[method](...args)).toThrow(coded('invalid-argument'))
  })

  it('formats exactly, and reads back what it formats', () => {
    expect(money('12345678901234567.89').format('en-US')).toBe('$12,345,678,901,234,567.89')
    expect(money(1234.5, 'EUR').format('de-DE')).toBe('1.234,50\u00a0€')
    expect(money(12.75).format('en-US', { maximumFractionDigits: 0 })).toBe('$13')
    const locales = fc.constantFrom(
      'en-US',
      'en-IN',
      'de-DE',
      'de-AT',
      'de-CH',
      'fr-FR',
      'fr-CH',
      'pt-BR',
      'es',
      'sv',
      'nl',
      'ja',
      'ar-EG',
      'fa',
      'he',
      'bn',
    )
    fc.assert(
      fc.property(anyMoney, locales, (value, locale) => {
        expect(
          Money.create({ amount: value.format(locale), currency: value.currency, locale }).value,
        ).toStrictEqual(value)
      }),
      seeded,
    )
  })

  it('names the field that is wrong, and keeps a subclass through arithmetic', () => {
    expect(Money.create({ amount: 'x', currency: 'USD' }).error[0].path).toEqual(['amount'])
    class Price extends Money {}
    expect(unwrap(Price.create({ amount: 1, currency: 'USD' })).multiply(2)).toBeInstanceOf(Price)
  })
})

describe.each([
  [Weight, ['mg', 'g', 'kg', 't', 'oz', 'lb', 'st']],
  [Length, ['mm', 'cm', 'm', 'km', 'in', 'ft', 'yd', 'mi']],
])('a measure', (type, units) => {
  it(`converts a ${type.name} there and back with no drift`, () => {
    const unit = fc.constantFrom(...units)
    fc.assert(
      fc.property(
        fc.double({ min: 1e-9, max: 1e12, noNaN: true }),
        unit,
        fc.array(unit),
        (amount, start, route) => {
          const first = unwrap(type.create({ amount, unit: start }))
          const there = route.reduce(
            (at, next) => type.fromContent(JSON.parse(JSON.stringify(at.to(next)))),
            first,
          )
          expect(there.equals(first)).toBe(true)
          expect(there.to(start)).toStrictEqual(first)
          expect(there.to(start).amount).toBe(amount)
        },
      ),
      seeded,
    )
  })
})

describe('weights and lengths', () => {
  const weight = (text) => unwrap(Weight.create(text))
  const length = (text) => unwrap(Length.create(text))

  it('convert by the definitions of their units', () => {
    const steps = [
      ['1 t', 'kg', 1000],
      ['1 kg', 'mg', 1e6],
      ['1 lb', 'g', 453.59237],
      ['1 lb', 'oz', 16],
      ['1 st', 'lb', 14],
    ]
    for (const [text, unit, amount] of steps) expect(weight(text).to(unit).amount).toBe(amount)
    const more = [
      ['1 km', 'm', 1000],
      ['1 in', 'mm', 25.4],
      ['1 ft', 'cm', 30.48],
      ['1 ft', 'yd', 1 / 3],
      ['1 mi', 'ft', 5280],
    ]
    for (const [text, unit, amount] of more) expect(length(text).to(unit).amount).toBe(amount)
  })

  it('add, subtract, multiply, compare and format across units', () => {
    expect(`${weight('0.1 kg').add(weight('200 g'))}`).toBe('0.3 kg')
    expect(length('1 yd').subtract(length('1 ft')).multiply(1.5).equals(length('36 in'))).toBe(true)
    expect([weight('1 lb').compare(weight('454 g')), weight('1 g').equals(length('1 m'))]).toEqual([
      -1,
      false,
    ])
    expect([weight('2.5 lb').to('kg').format('en'), weight('1.5 mg').format('de')]).toEqual([
      '1.134 kg',
      '1,5 mg',
    ])
    for (const mistake of [
      () => weight('1 g').subtract(weight('2 g')),
      () => weight('1 g').add(length('1 m')),
      () => weight('1 g').to('m'),
      () => weight('1 g').multiply(1e-200),
    ])
      expect(mistake).toThrow(coded('invalid-argument'))
  })

  it('name the field that is wrong', () => {
    const inputs = [{ amount: 'x', unit: 'g' }, { amount: 1, unit: 'x' }, '1 x']
    expect(inputs.map((input) => Weight.create(input).error[0].path)).toEqual([['amount'], ['unit'], []])
  })
})

it('refuses bounds that are out of order', () => {
  expect(() => boundedNumber('Odd', { min: 2, max: 1 })).toThrow(coded('invalid-argument'))
})
