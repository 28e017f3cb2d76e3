import * as values from '@ambit/ddd/values'
import { describe, expect, it } from 'vitest'
import { coded } from './support'

const {
  boundedString,
  Cnpj,
  Color,
  Cpf,
  Email,
  PersonName,
  Phone,
  Pin,
  PostalCode,
  statusMachine,
  StoragePath,
  TrackingCode,
  Url,
} = values

describe('a value read from text', () => {
  it('gives its parts', () => {
    expect(Email.fromContent('ada@example.com')).toMatchObject({ localPart: 'ada', domain: 'example.com' })
    expect(Url.fromContent('example.com:81/a').hostname).toBe('example.com')
    expect(['Ana da Silva', 'Ana'].map((name) => PersonName.fromContent(name).initials)).toEqual(['AS', 'A'])
    expect(Color.fromContent('#0b7a7533').rgb).toEqual({ r: 11, g: 122, b: 117, alpha: 0.2 })
    expect(Phone.fromContent('+442079460958').country).toBe('GB')
  })

  it('formats itself', () => {
    const phone = Phone.fromContent('+12025550123;ext=4')
    expect([phone.format(), phone.format('national')]).toEqual([
      '+1 202 555 0123 ext. 4',
      '(202) 555-0123 ext. 4',
    ])
    expect(Cpf.fromContent('52998224725').format()).toBe('529.982.247-25')
    expect(Cnpj.fromContent('12ABC34501DE35').format()).toBe('12.ABC.345/01DE-35')
    expect(['#f80', '#ff880033'].map((hex) => Color.fromContent(hex).format('rgb'))).toEqual([
      'rgb(255, 136, 0)',
      'rgba(255, 136, 0, 0.2)',
    ])
    expect(`${PostalCode.create({ code: '1012js', country: 'nl' }).value}`).toBe('1012 JS')
  })

  it('still loads where the rules have changed since it was stored', () => {
    for (const [type, content] of [
      [Phone, '+9991234567'],
      [PostalCode, { code: '1234', country: 'US' }],
    ])
      expect([type.create(content).ok, type.fromContent(content).toJSON()]).toEqual([false, content])
  })

  it('may be blank only if its bounds say so', () => {
    expect(boundedString('Note', { min: 0, max: 3 }).create('  ').value.value).toBe('')
    expect(() => boundedString('Note')).toThrow(coded('invalid-argument'))
  })

  it('can be generated, if it is a code', () => {
    const pins = Array.from({ length: 100 }, () => Pin.generate(8).value)
    expect([new Set(pins.join('')).size, pins.join('').length]).toEqual([10, 800])
    expect(() => Pin.generate(3)).toThrow(coded('invalid-argument'))
    expect(TrackingCode.generate().value).toMatch(/^[\dA-Z]{12}$/)
  })
})

describe('a storage path', () => {
  it('gives its name and its extension', () => {
    const paths = ['a.b/Cat.tar.GZ', 'a.b/.env', 'a.b/cat'].map(StoragePath.fromContent)
    expect(paths.map(({ fileName, extension }) => [fileName, extension])).toEqual([
      ['Cat.tar.GZ', 'gz'],
      ['.env', ''],
      ['cat', ''],
    ])
  })

  it('gives a URL in which its text stays a path', () => {
    const path = StoragePath.fromContent('my docs/50% #1?.pdf')
    const tail = 'my%20docs/50%25%20%231%3F.pdf'
    expect(path.url('/files')).toBe(`/files/${tail}`)
    expect(path.url(Url.fromContent('https://example.com/files/?key=1'))).toBe(
      `https://example.com/files/${tail}?key=1`,
    )
  })
})

describe('a status', () => {
  class Stage extends statusMachine('Stage', {
    draft: ['placed', 'dropped'],
    placed: ['dropped'],
    dropped: [],
  }) {}

  it('moves along its transitions alone', () => {
    const draft = Stage.fromContent('draft')
    const placed = draft.become('placed').value
    expect(placed).toStrictEqual(Stage.fromContent('placed'))
    expect([
      draft.next,
      draft.isFinal,
      placed.canBecome('draft'),
      placed.become('dropped').value.isFinal,
    ]).toEqual([['placed', 'dropped'], false, false, true])
    expect(placed.become('draft').error).toEqual([
      { code: 'invalid-transition', message: 'This cannot go from placed to draft.', path: [] },
    ])
  })

  it('refuses a faulty table', () => {
    for (const table of [{}, { a: ['b'] }, { 'on hold': [], onHold: [] }])
      expect(() => statusMachine('Stage', table)).toThrow(coded('invalid-argument'))
  })
})
