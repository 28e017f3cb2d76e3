import { AmbitError } from '@ambit/core'
import { bytesToHex, hexToBytes } from '@noble/hashes/utils'

const bytesOf = (hex: string): BufferSource => hexToBytes(hex) as Uint8Array<ArrayBuffer>

export function checkKey(key: CryptoKey, option: string, usage: 'sign' | 'verify'): void {
  if ((key as Partial<CryptoKey> | null)?.algorithm?.name === 'Ed25519' && key.usages.includes(usage)) return
  const kind = usage === 'sign' ? 'private' : 'public'
  throw new AmbitError(
    'invalid-options',
    `${option} must be a ${kind} Ed25519 CryptoKey that may ${usage}. Make one with crypto.subtle.generateKey or importKey.`,
  )
}

export async function sign(key: CryptoKey, hash: string): Promise<string> {
  return bytesToHex(new Uint8Array(await crypto.subtle.sign('Ed25519', key, bytesOf(hash))))
}

export async function isSignedBy(key: CryptoKey, hash: string, signature: string): Promise<boolean> {
  return (
    /^[0-9a-f]{128}$/.test(signature) &&
    crypto.subtle.verify('Ed25519', key, bytesOf(signature), bytesOf(hash))
  )
}
