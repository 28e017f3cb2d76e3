const hex = (character: string, digits: number): string =>
  character.charCodeAt(0).toString(16).toUpperCase().padStart(digits, '0')

/** Makes any text one part of a subject or of a record's key. It is part of the stored format. */
export function escapePart(text: string): string {
  if (text === '.' || text === '..') return text.replaceAll('.', '%2E')
  return text.replace(/[%/\p{Cc}\p{Cs}]/gu, (found) =>
    found > '\xff' ? `%u${hex(found, 4)}` : `%${hex(found, 2)}`,
  )
}

/** `undefined` for what `escapePart` would not have written, so that no two parts stand for one text. */
export function unescapePart(part: string): string | undefined {
  const text = part.replace(/%(?:u([\dA-F]{4})|([\dA-F]{2}))/g, (_, long?: string, short?: string) =>
    String.fromCharCode(parseInt(long ?? short!, 16)),
  )
  return text !== '' && escapePart(text) === part ? text : undefined
}
