import { act, AmbitObject, mold } from '@ambit/react/objects'
import { act as inReact, cleanup, render } from '@testing-library/react'
import { Component, memo, StrictMode, useState } from 'react'
import { renderToString } from 'react-dom/server'
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

let renders, consoleError
beforeEach(() => {
  renders = []
  consoleError = vi.spyOn(console, 'error').mockImplementation(() => {})
})
afterEach(() => {
  cleanup()
  const logged = [...consoleError.mock.calls]
  consoleError.mockRestore()
  expect(logged).toEqual([])
})

function Text({ name, text, children }) {
  renders.push(name)
  return (
    <span>
      {text}
      {children}
    </span>
  )
}

/** Mounts an element. The result applies a change, and gives the text and the names of what rendered. */
function mount(element) {
  const { container } = render(element)
  return (change = () => {}) => {
    renders = []
    inReact(() => void change())
    return [container.textContent, ...renders]
  }
}

class Decorated extends AmbitObject {
  count = 0
  runs = { count: 0 }
  @act add(by = 1) {
    return (this.count += by)
  }
  @mold(Text) view(name = 'count') {
    this.runs.count++
    return { name, text: this.count, onClick: this.add }
  }
}

class Plain extends AmbitObject {
  count = 0
  runs = { count: 0 }
  add = act(this, (by = 1) => (this.count += by))
  view = mold(this, Text, (name = 'count') => {
    this.runs.count++
    return { name, text: this.count, onClick: this.add }
  })
}

describe.each([
  ['with decorators', Decorated],
  ['without decorators', Plain],
])('an object %s', (_, Counter) => {
  class Pair extends AmbitObject {
    parts = [new Counter(), new Counter()]
    @act addToBoth() {
      for (const part of [...this.parts, ...this.parts]) part.add()
    }
    @act swap() {
      this.parts.reverse()
    }
    @mold(Text) view() {
      return { name: 'pair', children: this.parts.map((part) => part.view()) }
    }
    @mold(Text) sum() {
      return { name: 'sum', text: this.parts[0].count + this.parts[1].count }
    }
  }

  it('is followed by every element of it, through bound methods', () => {
    const { add, view } = new Counter()
    const after = mount(
      <StrictMode>
        <div>{view()}</div>
        <div>{view()}</div>
      </StrictMode>,
    )
    expect(after(() => expect(add(2)).toBe(2))[0]).toBe('22')
  })

  it('renders nothing for an act that leaves the props as they were', () => {
    const counter = new Counter()
    expect(mount(counter.view())(() => counter.add(0))).toEqual(['0'])
  })

  it('renders the views that read it, and not its parent or its sibling', () => {
    const pair = new Pair()
    expect(mount([pair.view(), pair.sum()])(pair.parts[0].add)).toEqual(['101', 'count', 'sum'])
  })

  it('runs each molded method once for nested acts', () => {
    const pair = new Pair()
    const after = mount([pair.view(), pair.sum()])
    expect(after(pair.addToBoth)).toEqual(['224', 'count', 'count', 'sum'])
    expect(pair.parts.map((part) => part.runs.count)).toEqual([2, 2])
  })

  it('gives elements with keys of their own, so that they move with their objects', () => {
    const pair = new Pair()
    const [first, second] = pair.parts
    expect(new Set([first.view(), second.view(), pair.view(), pair.sum()].map(({ key }) => key)).size).toBe(4)
    expect(first.view('other').key).toBe(first.view().key)
    second.add()
    expect(mount(pair.view())(pair.swap)).toEqual(['10', 'pair'])
  })

  it('follows the objects that it read last, and none once unmounted', () => {
    const pair = new Pair()
    const fresh = new Counter()
    const after = mount(pair.sum())
    after(() => (pair.parts = [fresh, fresh]))
    expect(after(fresh.add)).toEqual(['2', 'sum'])
    render(fresh.view()).unmount()
    after(fresh.add)
    expect(fresh.runs.count).toBe(1)
  })

  it('renders on a server, and hydrates', () => {
    const counter = new Counter()
    const container = document.createElement('div')
    container.innerHTML = renderToString(counter.view())
    render(counter.view(), { container, hydrate: true })
    inReact(() => void counter.add())
    expect(container.textContent).toBe('1')
  })

  it('shows an act that comes between its render and its mount', () => {
    const counter = new Counter()
    expect(mount([<i key="" ref={(node) => void (node && counter.add())} />, counter.view()])()).toEqual([
      '1',
    ])
  })
})

describe('an act', () => {
  class List extends AmbitObject {
    #items = []
    @act edit(run) {
      return run(this.#items)
    }
    @act replace() {
      this.#items.push('x')
      this.#items = [...this.#items]
    }
    @mold(Text) view() {
      return { name: 'list', text: this.#items }
    }
  }

  it('may change arrays in place, and use private fields', () => {
    const list = new List()
    const after = mount(list.view())
    expect(after(() => list.edit((items) => items.push('a')))).toEqual(['a', 'list'])
    expect(after(list.replace)).toEqual(['ax', 'list'])
  })

  it('that throws leaves its changes, and the views show them', () => {
    const list = new List()
    const after = mount(list.view())
    const halfway = (items) => {
      items.push('a')
      throw new Error('boom')
    }
    expect(after(() => expect(() => list.edit(() => list.edit(halfway))).toThrow('boom'))[0]).toBe('a')
    expect(after(list.replace)[0]).toBe('ax')
  })

  it('that is async renders at its first await and at its end', async () => {
    const list = new List()
    const after = mount(list.view())
    let resume, result
    const slow = async (items) => {
      items.push('a')
      await new Promise((resolve) => (resume = resolve))
      items.push('b')
      throw new Error('boom')
    }
    expect(after(() => (result = list.edit(slow)))[0]).toBe('a')
    resume()
    await inReact(() => expect(result).rejects.toThrow('boom'))
    expect(after()[0]).toBe('ab')
  })

  it('may be overridden, with or without the decorator', () => {
    class Twice extends Decorated {
      add() {
        return super.add(2)
      }
    }
    class Negated extends Twice {
      @act add() {
        this.count = -super.add()
      }
    }
    const [twice, negated] = [new Twice(), new Negated()]
    expect(mount([twice.view(), negated.view()])(() => [twice.add, negated.add].map((add) => add()))[0]).toBe(
      '2-2',
    )
    expect(Object.keys(negated)).toEqual(['count', 'runs'])
  })
})

describe('a molded method', () => {
  class Box extends AmbitObject {
    make = () => ({})
    @mold(Text) view() {
      return this.make()
    }
    @mold(memo(Text), { key: (letter) => letter }) letter(letter) {
      return { name: letter, text: letter }
    }
  }

  it('renders again for new arguments alone, and takes a key from them', () => {
    const box = new Box()
    let setLetters
    function Letters() {
      const [letters, set] = useState('ab')
      setLetters = set
      return [...letters].map((letter) => box.letter(letter))
    }
    expect(mount(<Letters />)(() => setLetters('cab'))).toEqual(['cab', 'c'])
  })

  it('follows an object that it passes as a prop', () => {
    const counter = new Plain()
    const view = mold(
      new Box(),
      ({ counter }) => counter.count,
      () => ({ counter }),
    )
    expect(mount(view())(counter.add)).toEqual(['1'])
  })

  it('gives a memo component a new array when its items have changed, and only then', () => {
    const [box, items] = [new Box(), [{ text: 'a' }]]
    const List = memo(({ items }) => <Text name="list" text={items.map(({ text }) => text)} />)
    const after = mount(mold(box, List, () => ({ items }))())
    expect(after(act(box, () => items.push({ text: 'b' })))).toEqual(['ab', 'list'])
    expect(after(act(box, () => {}))).toEqual(['ab'])
  })

  it('may keep a cache, and act on an object that it has made', () => {
    const box = new Box()
    box.make = () => {
      box.cache = new Plain()
      return { text: box.cache.add(7) }
    }
    expect(mount(box.view())()).toEqual(['7'])
  })

  it.each([
    ['calls an act', (counter) => counter.add(), /Decorated.add was called by a molded method.*act-in-mold/],
    ['returns an element', (counter) => counter.view(), /Box.view must return.*invalid-props/],
    ['returns nothing', () => undefined, /invalid-props/],
  ])('throws to the error boundary if it %s', (_, make, message) => {
    class Boundary extends Component {
      state = {}
      static getDerivedStateFromError = (error) => ({ error })
      render = () => this.state.error?.message ?? this.props.children
    }
    const silence = (event) => event.preventDefault()
    window.addEventListener('error', silence)
    onTestFinished(() => window.removeEventListener('error', silence))
    const [box, counter] = [new Box(), new Decorated()]
    const after = mount(<Boundary>{box.view()}</Boundary>)
    expect(after(() => (box.make = () => make(counter)))[0]).toMatch(message)
    consoleError.mockClear()
  })
})
