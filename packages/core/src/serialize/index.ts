export { type Codec, codecsOf, type ContentClass, type Types } from './codecs'
export { deserialize } from './deserialize'
export { serialize } from './serialize'
export type { SerializeOptions } from './text-format'
