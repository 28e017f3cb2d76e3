import { storableKey } from '../domain/content'

const USER = { label: () => 'A snapshot' }

/**
 * 64 bits that stand for a value's content. A resource's argument and input travel in this form, since they need only
 * be recognised, and often hold a token that must stay off the page. It is part of the format, so it must never change.
 */
export function fingerprint(value: unknown): string {
  const text = storableKey(value, USER)
  let [high, low] = [0x811c9dc5, text.length]
  for (let index = 0; index < text.length; index++) {
    high = stir(high ^ text.charCodeAt(index))
    low = stir(low + high)
  }
  return [stir(high + low), low].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('')
}

function stir(bits: number): number {
  const spread = Math.imul(bits ^ (bits >>> 15), 0x9e3779b1)
  return spread ^ (spread >>> 13)
}
