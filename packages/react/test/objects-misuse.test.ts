import { act, AmbitObject, mold } from '@ambit/react/objects'
import { expect, it } from 'vitest'

const View = () => null

it.each([
  [
    'a class that does not extend AmbitObject',
    () =>
      new (class {
        @act run() {}
      })(),
    'invalid-object',
  ],
  ['a plain object', () => mold({}, View, () => ({})), 'invalid-object'],
  [
    'a decorated field',
    () =>
      class extends AmbitObject {
        @act run = () => {}
      },
    'run, which is no instance method',
  ],
  [
    'a static method',
    () =>
      class extends AmbitObject {
        @mold(View) static view() {}
      },
    'invalid-decorator',
  ],
  ['a legacy act', () => act(AmbitObject.prototype, 'run', {}), 'experimentalDecorators'],
  ['a legacy mold', () => mold(View)(AmbitObject.prototype, 'view', {}), 'experimentalDecorators'],
  ['a component that is not there yet', () => mold(undefined), 'mold needs a React component'],
  [
    '@mold with no component',
    () =>
      class extends AmbitObject {
        @mold view() {}
      },
    'Write @mold(Component)',
  ],
  ['an act that is no function', () => act(new AmbitObject(), null), 'needs a function'],
])('says what is wrong with %s', (_, misuse, message) => {
  expect(misuse).toThrow(message)
})
