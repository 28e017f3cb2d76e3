import { boundedNumber, Length, Money, Weight } from '@ambit/ddd/values'

const usd = (amount, locale?) => ({ amount, currency: 'USD', locale })
const eur = (amount, locale?) => ({ amount, currency: 'EUR', locale })

/** For each value: its content, with the ways to type it; and each code, with the inputs that get it. */
export const numbers = [
  {
    type: Money,
    same: [
      [
        { amount: '1234.50', currency: 'USD' },
        ...[1234.5, '1234.5', ' 1234.500 ', '+01234.50', '1,234.50', '1 234.50', "1'234.50", '1_234.5'].map(
          (it) => usd(it),
        ),
        ...['$1,234.50', 'usd 1234.5', 'US$ 1,234.50', '1234.50USD', '１２３４．５', '\ufeff1234.5\r\n'].map(
          (it) => usd(it),
        ),
        { amount: '1234.5', currency: ' usd ' },
        { amount: '1234.505', currency: 'USD', rounding: 'halfEven' },
        usd('١٬٢٣٤٫٥', 'ar-EG'),
      ],
      [
        { amount: '1234.50', currency: 'EUR' },
        ...['1.234,50', '1234,5', '1 234,50 €', 1234.5].map((it) => eur(it, 'de-DE')),
        ...['1\u202f234,50\u00a0€', '1234.5'].map((it) => eur(it, 'fr_FR')),
        eur('1’234.50', 'de-CH'),
      ],
      [
        { amount: '1234.00', currency: 'EUR' },
        eur('1,234', 'en'),
        eur('1.234', 'de'),
        eur(1234n),
        eur('1234.'),
        eur('1.234,- €', 'de-AT'),
        eur('1’234.–', 'de-CH'),
      ],
      [
        { amount: '-0.50', currency: 'USD' },
        ...['-.5', '−0.5', '($0.50)', '-$0.5', '$-0.5'].map((it) => usd(it)),
      ],
      [{ amount: '0.00', currency: 'USD' }, usd('-0'), usd(-0)],
      [{ amount: '1234567.00', currency: 'USD' }, usd('1,234,567'), usd('12,34,567', 'en-IN')],
      [
        { amount: '1.234', currency: 'KWD' },
        { amount: '1,234', currency: 'KWD', locale: 'de' },
      ],
      [
        { amount: '1200', currency: 'JPY' },
        { amount: '¥1,200', currency: 'JPY', locale: 'ja' },
      ],
    ],
    refused: {
      'ambiguous-number': [
        ...['1,234', '$1,234', '12,5', '1.234,56', '1,23,4', '1 2', '1.2.3', '1,234 567'].map((it) =>
          usd(it),
        ),
        ...[eur('12.50', 'de'), eur('0.500', 'de'), eur('12,50', 'en'), eur('1.234', 'fr')],
      ],
      'not-a-number': [
        'twelve',
        '1e3',
        '0x10',
        '10²',
        '12$50',
        '$5 or so',
        'about 5',
        '5-',
        '#DIV/0!',
        'n/a',
        '--1',
        '(-1)',
        '.',
        NaN,
        Infinity,
      ].map((it) => usd(it)),
      'wrong-currency': ['€5', '5 eur', 'CA$5', '-£5'].map((it) => usd(it)),
      'unknown-rounding': [{ ...usd(1), rounding: 'up' }],
      'too-precise': [usd('1.234'), usd(0.1 + 0.2), { amount: 1.5, currency: 'JPY' }],
      'too-large': [usd(2 ** 60), usd('9'.repeat(50))],
      'unknown-currency': ['ABC', 'dollars', 'XXX', '$'].map((currency) => ({ amount: 1, currency })),
      'invalid-locale': [usd('1', 'xx'), usd('1', 'not a locale'), usd('1', 7)],
      required: [usd(' '), { amount: 1 }],
    },
    holding: (text) => [usd(text), usd('1', text), { amount: 1, currency: text }],
  },
  {
    type: Weight,
    same: [
      [{ grams: '1500', unit: 'kg' }, '1.5 kg', ' 1.50KG ', '1.5 Kilos', { amount: 1.5, unit: 'kg' }],
      [
        { grams: '1500', unit: 'kg' },
        { amount: '1,5 kg', locale: 'pt-BR' },
        { amount: '1.5kg', unit: 'kg' },
      ],
      [{ grams: '907.18474', unit: 'lb' }, '2 lbs.', '2 pounds'],
      [{ grams: '3288.5446825', unit: 'oz' }, '116 oz', '7 lb 4 oz', '7lbs, 4OZ'],
    ],
    refused: {
      'unknown-unit': ['5', 5, '5 m', '5 tons', { amount: '5 g', unit: 'kg' }],
      'ambiguous-number': ['1,500 kg'],
      'too-small': ['-1 kg'],
      'not-a-number': ['kg', '4 oz 7 lb', '7 lb 16 oz', '1 kg 2 oz'],
    },
    holding: (text) => [
      { amount: text, unit: 'g' },
      { amount: 1, unit: text },
      { grams: text, unit: 'g' },
    ],
  },
  {
    type: Length,
    same: [
      [{ metres: '0.3048', unit: 'in' }, '12 in', '12"', '12 Inches', { amount: '12', unit: 'IN' }],
      [{ metres: '1.8161', unit: 'in' }, '5\'11.5"', '5’ 11.5”', '5 ft 11.5 in'],
      [{ metres: '1.2', unit: 'mm' }, "1'200 mm"],
      [{ metres: '1200500', unit: 'km' }, '1,200.5 km', { amount: '1.200,5', unit: 'km', locale: 'de' }],
    ],
    refused: { 'unknown-unit': ['3 kg'], 'ambiguous-number': ['5\'13"'] },
  },
  {
    type: boundedNumber('Seats', { min: 0, max: 5000, integer: true }),
    same: [
      [1200, ' 1200 ', '1 200', '1200.0', 1200n, { amount: '1.200', locale: 'de' }, '१२००'],
      [0, -0, '-0'],
      [5000, '5000'],
    ],
    refused: {
      'too-small': [-1],
      'too-large': [5001, 1e300],
      'not-an-integer': ['1.5'],
      'too-precise': ['1.00000000000000000001'],
      'ambiguous-number': ['1,200'],
      'not-a-number': [NaN, '12 seats'],
    },
    holding: (text) => [{ amount: text }],
  },
]
