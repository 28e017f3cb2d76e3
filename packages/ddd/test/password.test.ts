import { readFileSync } from 'node:fs'
import { inspect } from 'node:util'
import { Result, valueObject } from '@ambit/ddd'
import { Email, Password, PasswordHash, passwordPolicy } from '@ambit/ddd/values'
import { describe, expect, it } from 'vitest'
import { coded } from './support'

const TEXT = 'correct horse battery'
const password = (text = TEXT) => Result.unwrap(Password.create(text))

describe('a password', () => {
  class Strict extends passwordPolicy('Strict', {
    minLength: 8,
    maxLength: 10,
    require: ['lowercase', 'uppercase', 'digit', 'symbol'],
    forbid: ['Ambit'],
  }) {}
  const codes = (type, text) => type.create(text).error?.map(({ code }) => code)

  it('lists every rule of its policy that it breaks', () => {
    expect(codes(Strict, 'aMBIT')).toEqual(['too-short', 'too-simple', 'needs-digit', 'needs-symbol'])
    expect(codes(Strict, '1'.repeat(11))).toEqual([
      'too-long',
      'too-simple',
      'needs-lowercase',
      'needs-uppercase',
      'needs-symbol',
    ])
    expect([
      codes(Strict, 'Éclair-42'),
      codes(Password, 'eleven long'),
      codes(Password, ''),
      codes(Password, 7),
    ]).toEqual([undefined, ['too-short'], ['required'], ['wrong-type']])
    for (const policy of [{ minLength: 200 }, { require: ['emoji'] }])
      expect(() => passwordPolicy('Odd', policy)).toThrow(coded('invalid-argument'))
  })

  it('keeps spaces and letter case, but not the way a device composes accents', () => {
    expect(password('cafe\u0301 au lait ok').equals(password('café au lait ok'))).toBe(true)
    for (const other of [` ${TEXT}`, `${TEXT} `, TEXT.toUpperCase()])
      expect(password().equals(password(other))).toBe(false)
  })

  it('is generated to meet its policy', () => {
    const texts = Array.from({ length: 50 }, () => Strict.generate().reveal())
    expect([new Set(texts).size, texts.every((text) => Strict.create(text).ok)]).toEqual([50, true])
    expect([Password.generate().reveal().length, Password.generate(30).reveal().length]).toEqual([20, 30])
    expect(() => Password.generate(4)).toThrow(coded('invalid-argument'))
  })

  it('shows its text in no JSON, string, inspection or copy, alone or in another value', () => {
    const Login = valueObject('Login', { email: Email, password: Password })
    const login = Result.unwrap(Login.create({ email: 'ada@example.com', password: TEXT }))
    expect(login.value.password.reveal()).toBe(TEXT)
    for (const secret of [password(), login, Strict.create(TEXT)]) {
      const views = [
        JSON.stringify(secret),
        `${secret}`,
        inspect(secret, { showHidden: true, getters: true, depth: 9 }),
        inspect(structuredClone(secret), { depth: 9 }),
      ]
      expect(views.join()).not.toContain('horse')
    }
  })

  it('comes back from plain data as forgotten, and that data is no input', async () => {
    const data = JSON.parse(JSON.stringify(password()))
    const back = Password.fromContent(data)
    expect([back.isForgotten, password().isForgotten, back.equals(password())]).toEqual([true, false, false])
    await expect(back.hash()).rejects.toEqual(coded('password-forgotten'))
    expect(codes(Password, data)).toEqual(['wrong-type'])
  })
})

describe("a password's hash", () => {
  it('is salted, and matches that password alone', async () => {
    const [one, two] = await Promise.all([1, 2].map(() => password().hash({ iterations: 100 })))
    expect(one.equals(two)).toBe(false)
    const attempts = [TEXT, password(), `${TEXT}!`, '', undefined, null, one.value, 'a'.repeat(100_000)]
    expect(await Promise.all(attempts.map((attempt) => one.matches(attempt)))).toEqual([
      true,
      true,
      false,
      false,
      false,
      false,
      false,
      false,
    ])
  })

  it('is slow by default, and says when it is weaker than that', async () => {
    const hash = await password().hash()
    expect([hash.value.split('$')[2], hash.needsRehash]).toEqual(['i=600000', false])
    expect((await password().hash({ iterations: 1 })).needsRehash).toBe(true)
    await expect(password().hash({ iterations: 0 })).rejects.toEqual(coded('invalid-argument'))
  })

  it("matches the stored one that Node's own PBKDF2 made", async () => {
    const stored = JSON.parse(readFileSync(new URL('fixtures/contents-1.json', import.meta.url), 'utf8'))
    expect(await PasswordHash.fromContent(stored.PasswordHash).matches(TEXT)).toBe(true)
  })
})
