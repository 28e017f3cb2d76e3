import { ok, refuse, type Result } from '../result'
import type { ParseContext } from '../value/shape'
import { valueObject, type ValueSchema } from '../value/value-object'
import { fromText, tooLong } from './input/text'

const LONGEST = 200
const PARTICLE = /^(d[aeiou]|d[ao]s|de[lnr]|della|v[ao]n|te[nr]|la|le|bin|e|y)$/
const NUMERAL = /^(ii|iii|iv)$/

function readName(text: string, { stored }: ParseContext): Result<string> {
  const name = text
    .replace(/\s+/g, ' ')
    .replace(/[‘’`´]/g, "'")
    .replace(/\p{Pd}/gu, '-')
    .normalize()
  // Persian and the scripts of India need the joiners.
  if (!/^(?:[\p{L}\p{M} '.,·・-]|\u200c|\u200d)+$/u.test(name) || !/\p{L}/u.test(name))
    return refuse('invalid-name', 'A name has letters, and no digits or symbols.')
  // Mixed case is how somebody spells their name. One case throughout is how they happened to type it.
  const isMixed = /\p{Lu}/u.test(name) && /(?!ß)\p{Ll}/u.test(name)
  const cased = stored || isMixed ? name : capitalised(name).normalize()
  return cased.length > LONGEST ? tooLong() : ok(cased)
}

function capitalised(name: string): string {
  const words = name.replaceAll('İ', '\0').toLowerCase().split(' ')
  return words
    .map((word, index) => {
      if (index > 0 && index < words.length - 1 && PARTICLE.test(word)) return word
      if (index > 0 && NUMERAL.test(word)) return word.toUpperCase()
      // Georgian has capitals too, but starts no name with one.
      const first = /(?<=^|^mc|^\p{L}'|[.-])[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Armenian}]/gu
      // The dotted capital I has no lower case of one character, so it was set aside.
      return word.replace(first, capitalOf).replace(/^\0/, 'İ').replaceAll('\0', 'i')
    })
    .join(' ')
}

/** A letter such as ß has no capital of its own, and stays. */
function capitalOf(letter: string): string {
  return letter.toUpperCase().length === letter.length ? letter.toUpperCase() : letter
}

/** A person's full name, in any script. One that was typed all in one case is given capitals. */
export class PersonName
  extends /* @__PURE__ */ valueObject('PersonName', /* @__PURE__ */ fromText(LONGEST, readName))
{
  declare static readonly '~standard': ValueSchema<PersonName, string>

  /** The first letters of the first and the last word. */
  get initials(): string {
    const letters = this.value.split(' ').flatMap((word) => /\p{L}\p{M}*/u.exec(word) ?? [])
    return letters[0]! + (letters.length > 1 ? letters.at(-1)! : '')
  }
}
