import { typedId } from '@ambit/ddd'
import { sha256 } from '@noble/hashes/sha2'
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils'

/** A UUID v7. Those of one process sort in the order in which they were made. */
export const newId = (): string => typedId('Id').generate()

/** The same 32 hex digits for the same parts. It is part of the stored format: repeats are known by such ids. */
export function digestOf(...parts: readonly (string | number)[]): string {
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify(parts))).subarray(0, 16))
}
