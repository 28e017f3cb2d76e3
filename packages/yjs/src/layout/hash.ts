/** A 52-bit hash. Stored documents are filed under it, so it must never change. */
export function hash(text: string): number {
  let low = 0x811c9dc5
  let high = text.length
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index)
    low = stir(low ^ unit)
    high = stir(high + low + unit)
  }
  return (stir(high ^ 0x5bd1e995) >>> 12) * 2 ** 32 + (stir(low + high) >>> 0)
}

function stir(bits: number): number {
  const once = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b)
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35)
  return twice ^ (twice >>> 16)
}
