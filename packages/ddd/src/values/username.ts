import { ok, refuse, type Result } from '../result'
import { valueObject } from '../value/value-object'
import { fromText, toAscii } from './input/text'

const SHORTEST = 3
const LONGEST = 32

function readUsername(text: string): Result<string> {
  const name = toAscii(text).replace(/^@/, '')
  // ASCII alone, so that no name can pass for another with letters that look the same.
  if (!/^[a-z\d]+([._-][a-z\d]+)*$/i.test(name))
    return refuse(
      'invalid-username',
      'Use a to z and digits, with single dots, dashes or underscores between them.',
    )
  if (name.length < SHORTEST) return refuse('too-short', `Use at least ${SHORTEST} characters.`)
  return name.length > LONGEST
    ? refuse('too-long', `Use at most ${LONGEST} characters.`)
    : ok(name.toLowerCase())
}

/** The name of an account, in lower case and without an @ in front. */
export class Username
  extends /* @__PURE__ */ valueObject('Username', /* @__PURE__ */ fromText(LONGEST, readUsername)) {}
