import { andThen, ok, refuse, type Result } from '../result'
import { isObject } from '../value/content'
import { valueObject, type ValueSchema } from '../value/value-object'
import { readText, toAscii } from './input/text'

export interface Rgb {
  /** From 0 to 255, as `g` and `b` are. */
  readonly r: number
  readonly g: number
  readonly b: number
  /** From 0 to 1. */
  readonly alpha?: number
}

function readColor(input: string | Rgb): Result<string> {
  if (isObject(input)) return hexOf([input.r, input.g, input.b], input.alpha)
  return andThen(readText(input, 40), (written) => {
    const text = toAscii(written).toLowerCase()
    const hex = /^#? *([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(text)?.[1]
    if (hex !== undefined) return ok(opaqueShort(hex.length > 4 ? hex : hex.replace(/./g, '$&$&')))
    const parts = (/^rgba? *\((.*)\)$/.exec(text)?.[1] ?? text).trim().split(/ *[,/] *| +/)
    if (parts.length < 3 || parts.length > 4 || !parts.every((part) => /^(\d+|\d*\.\d+)%?$/.test(part)))
      return refuse('invalid-color', 'Expected a colour, such as #0b7a75 or rgb(11, 122, 117).')
    const [r, g, b, alpha] = parts.map((part, index) =>
      part.endsWith('%') ? (Number.parseFloat(part) * (index < 3 ? 255 : 1)) / 100 : Number(part),
    )
    return hexOf([r, g, b], alpha)
  })
}

function hexOf(channels: readonly unknown[], alpha: unknown = 1): Result<string> {
  const bytes = [...channels, typeof alpha === 'number' ? alpha * 255 : NaN]
  if (!bytes.every((byte): byte is number => typeof byte === 'number' && byte >= 0 && byte <= 255))
    return refuse('invalid-color', 'Red, green and blue go from 0 to 255, and alpha from 0 to 1.')
  return ok(opaqueShort(bytes.map((byte) => Math.round(byte).toString(16).padStart(2, '0')).join('')))
}

function opaqueShort(digits: string): string {
  return `#${digits.slice(6) === 'ff' ? digits.slice(0, 6) : digits}`
}

/** An sRGB colour, held as `#rrggbb`, or as `#rrggbbaa` if it is not opaque. */
export class Color extends /* @__PURE__ */ valueObject('Color', readColor) {
  declare static readonly '~standard': ValueSchema<Color, string | Rgb>

  get rgb(): Required<Rgb> {
    const byte = (index: number): number => Number.parseInt(`${this.value}ff`.slice(index, index + 2), 16)
    return { r: byte(1), g: byte(3), b: byte(5), alpha: Math.round((byte(7) / 255) * 1000) / 1000 }
  }

  /** As CSS. */
  format(style: 'hex' | 'rgb' = 'hex'): string {
    if (style === 'hex') return this.value
    const { r, g, b, alpha } = this.rgb
    return alpha === 1 ? `rgb(${r}, ${g}, ${b})` : `rgba(${r}, ${g}, ${b}, ${alpha})`
  }
}
