import { readFileSync } from 'node:fs'
import { deserialize, serialize } from '@ambit/core/serialize'
import { Result } from '@ambit/ddd'
import * as values from '@ambit/ddd/values'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seeded } from './support'
import { numbers } from './typed-numbers'
import { texts } from './typed-texts'
import { times } from './typed-times'

const table = [...numbers, ...texts, ...times].map((row) => ({ ...row, name: row.type.name }))
const stored = JSON.parse(readFileSync(new URL('fixtures/contents-1.json', import.meta.url), 'utf8'))

const HUGE = ['1', 'a', ' ', 'a.', '1,', '%25', 'e\u0301', '+1 '].map(
  (part) => `1${part.repeat(100_000)}`.slice(0, 99_999) + '!',
)

/** What costs time in proportion to a text, or worse. Every use of a pattern goes through `exec`. */
const SCANS = [
  [RegExp.prototype, 'exec'],
  ...[
    'normalize',
    'toLowerCase',
    'toUpperCase',
    'trim',
    'split',
    'replace',
    'replaceAll',
    Symbol.iterator,
  ].map((method) => [String.prototype, method]),
]

/** How many characters `work` scans. Unlike its time, that is the same on a busy machine. */
function scanned(work) {
  let count = 0
  const originals = SCANS.map(([owner, method]) => owner[method])
  SCANS.forEach(([owner, method], index) => {
    owner[method] = function (...args) {
      count += String(method === 'exec' ? args[0] : this).length
      return originals[index].apply(this, args)
    }
  })
  try {
    work()
  } finally {
    SCANS.forEach(([owner, method], index) => (owner[method] = originals[index]))
  }
  return count
}

/** Inputs near the valid ones, where the edge cases are: a few characters of one are replaced. */
function nearby(inputs) {
  const piece = fc.oneof(
    fc.constantFrom(...'0123456789aZİß .,-/%', ''),
    fc.string({ unit: 'binary', maxLength: 1 }),
  )
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(1), piece), { maxLength: 2 })
  const edit = (text, [at, cut, insert]) => {
    const index = at % (text.length + 1)
    return text.slice(0, index) + insert + text.slice(index + cut)
  }
  return fc.tuple(fc.constantFrom(...inputs), edits).map(([input, edits]) => {
    if (typeof input === 'string') return edits.reduce(edit, input)
    const [field, text] = Object.entries(input)[0] ?? []
    return typeof text === 'string' ? { ...input, [field]: edits.reduce(edit, text) } : input
  })
}

describe.each(table)('$name', ({ name, type, same, refused, holding = () => [] }) => {
  it('gives the same value however it is typed', () => {
    for (const [content, ...typed] of same) {
      for (const input of [content, ...typed]) {
        const made = type.create(input)
        expect({ input, content: made.ok ? made.value.toJSON() : made.error }).toEqual({ input, content })
      }
    }
  })

  it('names the cause of a refusal', () => {
    for (const [code, inputs] of Object.entries(refused))
      for (const input of inputs)
        expect({ input, code: type.create(input).error?.[0].code }).toEqual({ input, code })
    for (const input of [undefined, null, '', true, [], {}, () => {}])
      expect(type.create(input).ok).toBe(false)
  })

  it('refuses 100,000 characters without reading them, and does not repeat them', () => {
    const inputs = HUGE.flatMap((text) => [text, ...holding(text)])
    for (const input of inputs) expect(JSON.stringify(type.create(input).error).length).toBeLessThan(400)
    expect(scanned(() => inputs.forEach((input) => type.create(input)))).toBeLessThan(10_000)
  })

  it('survives plain data and back, and throws for no input', () => {
    const types = { [name]: type }
    let accepted = 0
    fc.assert(
      fc.property(
        fc.oneof({ weight: 5, arbitrary: nearby(same.flat()) }, { weight: 1, arbitrary: fc.anything() }),
        (input) => {
          const { ok, value } = type.create(input)
          if (!ok) return
          accepted++
          const json = JSON.parse(JSON.stringify(value))
          for (const back of [
            type.fromContent(json),
            type.create(json).value,
            deserialize(serialize(value, { types }), { types }),
          ]) {
            expect(back).toStrictEqual(value)
            expect(back.equals(value)).toBe(true)
          }
        },
      ),
      { ...seeded, numRuns: seeded.numRuns * 2 },
    )
    expect(accepted).toBeGreaterThan(20)
  })

  it('reads the content that version 1 stored', () => {
    expect(type.fromContent(stored[name]).toJSON()).toEqual(stored[name])
  })
})

it('has a row for every value, but the password, which has no way back', () => {
  const classes = Object.keys(values).filter((name) => 'create' in values[name])
  expect(classes.filter((name) => !table.some((row) => row.name === name))).toEqual(['Password'])
  expect(HUGE.map((text) => values.Password.create(text).error[0].code)).toEqual(HUGE.map(() => 'too-long'))
  expect(scanned(() => HUGE.forEach((text) => values.Password.create(text)))).toBe(0)
})

it('does read 100,000 characters where a bound allows them', () => {
  const Essay = values.boundedString('Essay', { max: 100_000 })
  expect(scanned(() => Result.unwrap(Essay.create(HUGE[1])))).toBeGreaterThan(100_000)
})
