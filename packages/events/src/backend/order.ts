/** Text whose order by UTF-16 units, which is that of `<` and of IndexedDB, is the order of `text` by code points. */
export function sortKey(text: string): string {
  return text.replace(/[\ud800-\uffff]/g, (char) => {
    const unit = char.charCodeAt(0)
    return String.fromCharCode(unit < 0xe000 ? unit + 0x2000 : unit - 0x800)
  })
}

/** By code points. */
export function compareText(a: string, b: string): number {
  return a === b ? 0 : sortKey(a) < sortKey(b) ? -1 : 1
}

/** The first name past this one. No name holds a NUL. */
export const nameAfter = (name: string): string => `${name}\u0001`

/** The first text past all that start with a prefix, if there is one. */
export function endOfPrefix(prefix: string): string | undefined {
  const points = Array.from(prefix, (char) => char.codePointAt(0) as number)
  for (let last = points.pop(); last !== undefined; last = points.pop()) {
    if (last < 0x10ffff) return String.fromCodePoint(...points, last === 0xd7ff ? 0xe000 : last + 1)
  }
  return undefined
}
