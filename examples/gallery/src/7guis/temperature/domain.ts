import { defineDomain } from '@ambit/core'
import { parseDecimal } from '../decimal'

export type Scale = 'celsius' | 'fahrenheit'

const SCALES = {
  celsius: { other: 'fahrenheit', zero: -273.15, convert: (degrees: number) => degrees * 1.8 + 32 },
  fahrenheit: { other: 'celsius', zero: -459.67, convert: (degrees: number) => (degrees - 32) / 1.8 },
} as const

/** A sign or a point alone is a number on its way, and no mistake yet. */
const UNFINISHED = /^\s*[+-]?\.?\s*$/

function read(scale: Scale, text: string): { converted?: string; problem?: string } {
  if (UNFINISHED.test(text)) return {}
  const degrees = parseDecimal(text)
  if (degrees === undefined) return { problem: 'Type a number, such as 21.5.' }
  if (degrees < SCALES[scale].zero) return { problem: 'That is below absolute zero.' }
  const converted = SCALES[scale].convert(degrees)
  if (!Number.isFinite(converted)) return { problem: 'That number is too large.' }
  return { converted: String(Number(converted.toFixed(2))) }
}

export const TemperatureDomain = defineDomain({
  name: 'TemperatureDomain',
  impl: (domain) => {
    // Both texts are state: one that is no temperature must leave the other as it was.
    const TextsState = domain.state({ name: 'TextsState', default: { celsius: '', fahrenheit: '' } })

    const FieldQuery = domain.query({
      name: 'FieldQuery',
      impl: ({ get }, scale: Scale) => {
        const text = get(TextsState())[scale]
        return { text, problem: read(scale, text).problem }
      },
    })

    const TypeCommand = domain.command({
      name: 'TypeCommand',
      impl: ({ get }, { scale, text }: { scale: Scale; text: string }) => {
        const texts = get(TextsState())
        const { other } = SCALES[scale]
        return TextsState().new({
          ...texts,
          [scale]: text,
          [other]: read(scale, text).converted ?? texts[other],
        })
      },
    })

    return { query: { FieldQuery }, command: { TypeCommand } }
  },
})
