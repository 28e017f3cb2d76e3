import { ok, refuse, type Result } from '../result'
import { valueObject, type ValueSchema } from '../value/value-object'
import { fromText, tooLong, trim } from './input/text'

const LONGEST = 1024

function readPath(text: string): Result<string> {
  if (text.length > LONGEST) return tooLong()
  const path = text
    .split(/[/\\]/)
    .filter((part) => part !== '' && part !== '.')
    .join('/')
  // A server further on may decode or normalise the path, so it must be safe in that form too.
  const [written, cleaned] = [text, path].map((form) => decoded(form).replaceAll('\\', '/')) as [
    string,
    string,
  ]
  if ([written, cleaned].some((form) => /^(\/|~(\/|$)|[a-z][a-z\d+.-]*:)/i.test(form)))
    return refuse('absolute-path', 'Use a path inside the storage, such as photos/cat.png.')
  // Windows drops dots and spaces at the end of a name, and some servers drop what follows a semicolon.
  if (cleaned.split('/').some((part) => /^\s*\.\.[.\s]*(;|$)/.test(part)))
    return refuse('path-traversal', 'A path may not go up with "..".')
  if (path === '' || path !== trim(path) || /[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/u.test(cleaned))
    return refuse('invalid-path', 'A path needs a name, with no control characters and no spaces around it.')
  return ok(path)
}

function decoded(text: string): string {
  const once = text
    .normalize('NFKC')
    .replace(/%([0-7][\da-f])/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
  return once === text ? text : decoded(once)
}

/** The place of a file inside some storage. It is relative, and cannot lead out. Letter case is kept. */
export class StoragePath
  extends /* @__PURE__ */ valueObject('StoragePath', /* @__PURE__ */ fromText(LONGEST, readPath))
{
  declare static readonly '~standard': ValueSchema<StoragePath, string>

  get fileName(): string {
    return this.value.slice(this.value.lastIndexOf('/') + 1)
  }

  /** In lower case and without the dot. It is empty if there is none. */
  get extension(): string {
    const dot = this.fileName.lastIndexOf('.')
    return dot > 0 ? this.fileName.slice(dot + 1).toLowerCase() : ''
  }

  /** Its address under `base`, such as `https://cdn.example.com/files` or `/files`. A query in `base` is kept. */
  url(base: string | { toString(): string }): string {
    const [, root = '', query = ''] = /^([^?#]*)(.*)$/s.exec(base.toString())!
    const path = this.value.split('/').map(encodeURIComponent).join('/')
    return `${root.endsWith('/') ? root : `${root}/`}${path}${query}`
  }
}
