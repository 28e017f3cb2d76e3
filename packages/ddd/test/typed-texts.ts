import * as values from '@ambit/ddd/values'

const at = (country) => (code) => ({ code, country })
const HASH = `$pbkdf2-sha256$i=1000$${'A'.repeat(22)}$${'B'.repeat(43)}`

export const texts = [
  {
    type: values.Email,
    same: [
      [
        'ada+x@example.com',
        ' Ada+X@Example.COM\n',
        'mailto:ada+x@example.com',
        'Ada <ada+x@example.com>',
        '\u200bada+x＠example.com',
      ],
      ['zoë@xn--bcher-kva.example', 'ZOE\u0308@Bücher.example'],
    ],
    refused: {
      'invalid-email': [
        'ada',
        'a@b@c.com',
        'a b@c.com',
        'a..b@c.com',
        'ada@example',
        'ada@example,com',
        'a@c.com/x',
        'a@1.2.3.4',
        'a@-c.com',
        'a@c.com\r\nBcc: x',
        'a@c.com, B <b@c.com>',
      ],
      'too-long': [`${'a'.repeat(65)}@example.com`],
    },
  },
  {
    type: values.Url,
    same: [
      ['https://example.com/', ' HTTPS://Example.COM ', 'example.com', 'https://example.com:443/a/..'],
      ['https://localhost:3000/A%20b?q=1', 'localhost:3000/A b?q=1'],
    ],
    refused: {
      'unsafe-url': [
        'javascript:alert(1)',
        ' JavaScript:1',
        'data:text/html,x',
        'file:///a',
        'https://a:b@example.com',
        'https://example.com@example.org',
      ],
      'invalid-url': [
        'example',
        '/a.html',
        '//example.com',
        '1.5',
        'ada@example.com',
        'https://',
        'https://a b.com',
        'https://a.example\nb.example',
      ],
    },
  },
  {
    type: values.PersonName,
    same: [
      ["Zoë O'Neil-Díaz", '  Zoë   O’Neil–Díaz ', "zoe\u0308 o'neil-díaz", "ZOË O'NEIL-DÍAZ"],
      ['Ana da Silva III', 'ANA DA SILVA III'],
      ['J.R. McKay', 'j.r. mckay'],
      ['Ana DeVries', ' Ana DeVries'],
      ['İpek Weiß', 'İPEK WEIß'],
      ['ß山田', ' ß山田'],
      ['山田 花子', '山田\u3000花子'],
      ['ნინო', ' ნინო '],
    ],
    refused: { 'invalid-name': ['R2D2', '<b>Ana</b>', '...', 'Ana\u202eX'], 'too-long': ['a'.repeat(201)] },
  },
  {
    type: values.Username,
    same: [['ada.l_7', ' @Ada.L_7 ', 'ＡＤＡ.l_7']],
    refused: {
      'invalid-username': ['a b c', '.ada', 'a..b', 'аda', '\u212Aate'],
      'too-short': ['ab'],
      'too-long': ['a'.repeat(33)],
    },
  },
  {
    type: values.Phone,
    same: [
      [
        '+442079460958',
        ' +44 20 7946 0958 ',
        '+44 (0)20 7946-0958',
        '0044 20.7946.0958',
        '(+44) 20 7946 0958',
        'TEL:+44-20-7946-0958',
      ],
      [
        '+442079460958',
        { number: '020 7946 0958', country: 'uk' },
        { number: '011 44 20 7946 0958', country: 'US' },
        '\u202a＋４４ 20 7946 0958\u202c',
      ],
      ['+12025550123;ext=45', '+1 (202) 555–0123 EXT. 45', { number: '202-555-0123 x45', country: 'US' }],
    ],
    refused: {
      'ambiguous-phone': ['020 7946 0958', '(202) 555-0123'],
      'invalid-phone': ['+44 20', '+999 123456', 'call +44 20 7946 0958'],
      'invalid-country': [{ number: '020 7946 0958', country: 'England' }],
    },
    holding: (text) => [
      { number: text, country: 'US' },
      { number: '1', country: text },
    ],
  },
  {
    type: values.PostalCode,
    same: [
      [at('GB')('SW1A 1AA'), at('gb')('sw1a1aa'), at(' UK ')(' Sw1A-1aA ')],
      [at('GB')('M1 1AE'), at('GB')('m11ae')],
      [at('US')('02134-1000'), at('US')('021341000'), at('US')('02134 – 1000')],
      [at('BR')('01310-100'), at('BR')('01.310-100')],
      [at('CA')('K1A 0B1'), at('CA')('k1a0b1')],
      [at('JP')('100-0001'), at('JP')('１００－０００１')],
      [at('KE')('00100'), at('ke')('00 100')],
    ],
    refused: {
      'invalid-postal-code': [at('US')('2134'), at('DE')('1011A'), at('KE')('#1')],
      'invalid-country': [at('QQ')('1234')],
      'wrong-type': [at('US')(2134)],
    },
    holding: (text) => [at('US')(text), at(text)('1')],
  },
  {
    type: values.Color,
    same: [
      [
        '#ff8800',
        ' #F80 ',
        'FF8800',
        '#ff8800ff',
        'RGB( 255 , 136 , 0 )',
        'rgb(255 136 0)',
        '255, 136, 0',
        { r: 255, g: 136, b: 0 },
      ],
      ['#ff000080', 'rgba(255,0,0,.5)', 'rgb(100% 0% 0% / 50%)', { r: 255, g: 0, b: 0, alpha: 0.5 }],
    ],
    refused: {
      'invalid-color': ['#ff888', 'red', 'rgb(256, 0, 0)', 'rgb(1, 2)', 'rgba(1, 2, 3, 0,5)', { r: 1, g: 2 }],
    },
  },
  {
    type: values.Pin,
    same: [['012345', ' 012 345 ', '01-23-45', '٠١٢٣٤٥']],
    refused: { 'invalid-pin': ['123', '12a4', '-1234', '12.34', '1'.repeat(13)], 'wrong-type': [1234] },
  },
  {
    type: values.TrackingCode,
    same: [
      ['RA473124829GB', ' ra 4731 2482 9 gb ', 'RA-473.124.829-GB'],
      ['1Z999AA10123456784', '1z 999 aa1 01 2345 6784'],
    ],
    refused: { 'wrong-check-digit': ['RA473124828GB'], 'invalid-tracking-code': ['A1', 'ABC#12345'] },
  },
  {
    type: values.Cpf,
    same: [['52998224725', ' 529.982.247-25 ', '529 982 247 25']],
    refused: {
      'wrong-check-digit': ['529.982.247-26', '529.982.247-35', '111.111.111-11'],
      'invalid-cpf': ['5299822472'],
    },
  },
  {
    type: values.Cnpj,
    same: [
      ['11222333000181', '11.222.333/0001-81'],
      ['12ABC34501DE35', ' 12.abc.345/01de-35 '],
    ],
    refused: {
      'wrong-check-digit': ['11.222.333/0001-82', '00000000000000'],
      'invalid-cnpj': ['12ABC34501DEAB'],
    },
  },
  {
    type: values.StoragePath,
    same: [
      ['Photos/my cat.PNG', ' Photos\\my cat.PNG ', './Photos//./my cat.PNG'],
      ['a..b/..c/100%.txt', 'a..b/..c/100%.txt/'],
    ],
    refused: {
      'absolute-path': [
        '/etc/hosts',
        '\\\\host\\share',
        'C:\\a',
        'c:a',
        './C:/a',
        '~/a',
        'https://example.com/a',
        '%2fetc',
      ],
      'path-traversal': [
        '..',
        'a/../b',
        'a\\..\\b',
        'a/%2E%2e/b',
        'a%2f..%2fb',
        'a/%252e%252e/b',
        'a/.. /b',
        'a/..;/b',
        'a/．．/b',
      ],
      'invalid-path': ['.', 'a\0.png', 'a%00.png', './ a', 'a\ud800'],
    },
  },
  {
    type: values.PasswordHash,
    same: [[HASH, ` ${HASH}\n`]],
    refused: { 'invalid-hash': ['secret', HASH.slice(0, -1), HASH.replace('1000', '99999999')] },
  },
  {
    type: values.boundedString('Title', { min: 2, max: 5 }),
    same: [
      ['Café', ' Cafe\u0301\u00a0'],
      ['a\nb', 'a\r\nb\r\n'],
      ['🙂🙂🙂🙂🙂', ' 🙂🙂🙂🙂🙂 '],
    ],
    refused: {
      'too-short': [' a '],
      'too-long': ['abcdef'],
      'invalid-character': ['a\0b'],
      required: ['  '],
    },
  },
  {
    type: values.statusMachine('Stage', { 'in-transit': ['done'], done: [] }),
    same: [['in-transit', ' In Transit ', 'IN_TRANSIT', 'inTransit']],
    refused: { 'unknown-status': ['lost', 'constructor'] },
  },
]
