import { act, AmbitObject, mold as imported, type Molded, molded } from '@ambit/react/objects'
import type { ReactElement, ReactNode } from 'react'
import { expectTypeOf, it } from 'vitest'

// Vitest cannot parse what it makes of a call to an import in a decorator.
const mold = imported

interface Props {
  count: number
  size?: 'small' | 'large'
}
declare const View: (props: Props) => ReactElement

it('types acts and molded methods, with decorators and without', () => {
  class Counter extends AmbitObject {
    count = 0
    @act add(by: number) {
      return by
    }
    @mold(View) view(): Molded<Props> {
      return molded({ count: 1, size: 'small' })
    }
    @mold(View) inferred() {
      return molded({ count: 1 })
    }
    @mold(View, { key: (at: number) => at }) row(at: number) {
      return molded({ count: at })
    }
    // @ts-expect-error -- the props do not fit the component
    @mold(View) wrong() {
      return molded({ count: '1' })
    }

    plainAdd = act(this, (by: number) => by)
    plainRow = mold(this, View, (at: number) => ({ count: at, size: 'small' }), { key: (at) => at })
    plainView = mold(this, View, () => ({ count: this.count, size: 'small' }))
    plainStep = act(this, (by: number = 1) => (this.count += by))
    // @ts-expect-error -- the props do not fit the component
    plainWrong = mold(this, View, () => ({ size: 'small' }))
  }
  const counter = new Counter()
  expectTypeOf(counter.view()).toExtend<ReactNode>()
  expectTypeOf(counter.plainAdd).toEqualTypeOf<(by: number) => number>()
  expectTypeOf(counter.plainStep).toEqualTypeOf<(by?: number) => number>()
  expectTypeOf(counter.plainView).toEqualTypeOf<() => ReactElement>()
  expectTypeOf(counter.plainRow).toEqualTypeOf<(at: number) => ReactElement>()
})

it('takes only subclasses of AmbitObject', () => {
  class Stranger {
    // @ts-expect-error -- the class does not extend AmbitObject
    @act run() {}
  }
  // @ts-expect-error -- nor does this
  act(new Stranger(), () => {})
})
