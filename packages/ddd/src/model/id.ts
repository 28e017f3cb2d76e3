import type { StandardSchemaV1 } from '@standard-schema/spec'
import { v7 } from 'uuid'
import { invalidArgument } from '../error'
import { randomText, READABLE } from '../random'
import { ok, refuse, type Result } from '../result'
import { standardOf } from '../value/shape'

/** A string at run time, so it serves as a row's key and needs no `types` entry. */
export type Id<Name extends string> = string & { readonly '~id': Name }

export interface IdType<Name extends string> extends StandardSchemaV1<string, Id<Name>> {
  /** A new id. */
  readonly generate: () => Id<Name>
  /** Reads an id from outside, in any letter case. */
  readonly create: (input: unknown) => Result<Id<Name>>
}

const SHORT_LENGTH = 16
const MAX_INPUT = 100

/**
 * Defines a kind of id: a UUID v7, which sorts by time, or with `short` 16 random characters that people can read out.
 *
 * @example
 * const OrderId = typedId('OrderId')
 * type OrderId = Id<'OrderId'>
 */
export function typedId<const Name extends string>(
  name: Name,
  { short = false }: { readonly short?: boolean } = {},
): IdType<Name> {
  if (typeof name !== 'string' || name === '')
    throw invalidArgument('The first argument of typedId', "be a name, as in typedId('OrderId')")
  const create = (input: unknown): Result<Id<Name>> => {
    const text = typeof input === 'string' && input.length <= MAX_INPUT ? input.replace(/[\s-]/g, '') : ''
    const id = short ? readShort(text) : readUuid(text)
    if (id !== undefined) return ok(id as Id<Name>)
    return refuse(
      'invalid-id',
      `Expected ${short ? `${SHORT_LENGTH} letters and digits` : 'a UUID'} for ${name}.`,
    )
  }
  return {
    generate: () => (short ? randomText(READABLE, SHORT_LENGTH) : v7()) as Id<Name>,
    create,
    '~standard': standardOf(create),
  }
}

function readShort(text: string): string | undefined {
  if (text.length !== SHORT_LENGTH || !/^[\da-tv-z]+$/i.test(text)) return undefined
  return text.toUpperCase().replace(/[IL]/g, '1').replaceAll('O', '0')
}

/** Any version is read, since an app's older rows may have ids of version 4. */
function readUuid(text: string): string | undefined {
  const groups = /^([\da-f]{8})([\da-f]{4})([1-8][\da-f]{3})([89ab][\da-f]{3})([\da-f]{12})$/i.exec(text)
  return groups?.slice(1).join('-').toLowerCase()
}
