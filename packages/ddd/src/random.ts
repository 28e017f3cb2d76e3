/** Crockford's base 32, which has no letters that look like digits. */
export const READABLE = '0123456789ABCDEFGHJKMNPQRSTVWXYZ'

/** Text from a secure source, in which each character of the alphabet is equally likely. */
export function randomText(alphabet: string, length: number): string {
  // A byte past the last whole round of the alphabet would favour its first characters.
  const limit = 256 - (256 % alphabet.length)
  let text = ''
  while (text.length < length) {
    for (const byte of crypto.getRandomValues(new Uint8Array(length - text.length)))
      if (byte < limit) text += alphabet[byte % alphabet.length]
  }
  return text
}
