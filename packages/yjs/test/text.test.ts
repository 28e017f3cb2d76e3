import { describe, expect, it, vi } from 'vitest'
import * as Y from 'yjs'
import { agreed, failsWith, pair, peer, row, sync } from './support'

function merged(start, left, right) {
  const [a, b] = pair((a) => a.put(row('x', { note: start })))
  a.edit('x', { note: left })
  b.edit('x', { note: right })
  return agreed(a, b).todos[0].note
}

describe('texts', () => {
  it('merge by character', () => {
    expect(merged('the cat', 'the black cat', 'the cat sat')).toBe('the black cat sat')
    expect(merged('one two three', 'two three', 'one two')).toBe('two')
  })

  it('keep what a peer typed between two edits of one commit', () => {
    expect(merged('a middle z', 'A middle Z', 'a mid-dle z')).toBe('A mid-dle Z')
  })

  it.each([
    ['Untitled', 'Hello world', 'Mine'],
    ['Untitled', 'Unicorns', 'Old'],
    ['New card', 'Write the release notes', 'Call a plumber'],
    ['note', 'Find another hotel', 'Pay'],
  ])('keep both whole texts that replace %j, whatever letters they share with it', (start, left, right) => {
    expect([left + right, right + left]).toContain(merged(start, left, right))
  })

  it('merge corrections within one word', () => {
    expect(merged('recieve', 'receive', 'Recieved')).toBe('Received')
  })

  it('keep what a peer typed into a part that was deleted', () => {
    expect(merged('abc', '', 'abXc')).toBe('X')
  })

  it.each([
    ['😀', '😁', '😂'],
    ['🇩🇪', '🇩🇰', '🇧🇪'],
    ['👍🏻', '👍🏽', '👍🏿'],
    ['👩‍💻', '👩‍🚀', '👨‍💻'],
    ['e\u0301', 'e\u0300', 'a\u0301'],
  ])('do not split %s', (start, left, right) => {
    expect([`<${left}${right}>`, `<${right}${left}>`]).toContain(
      merged(`<${start}>`, `<${left}>`, `<${right}>`),
    )
  })

  it('keep both of the texts that two peers put in place of a null', () => {
    expect(['leftright', 'rightleft']).toContain(merged(null, 'left', 'right'))
  })

  it('keep a byte order mark, wherever it stands', () => {
    const [a, b] = pair((a) => a.put(row('x', { note: '\ufeffa' })))
    a.edit('x', { note: '\ufeffa\ufeffb' })
    a.setTitle('\ufeff')
    expect(agreed(a, b)).toMatchObject({ todos: [{ note: '\ufeffa\ufeffb' }], title: '\ufeff' })
  })

  it('take a rewrite of a long text', () => {
    const [before, after] = ['abc ', 'xyz.'].map((word) => word.repeat(20_000))
    expect(merged(before, after, before)).toBe(after)
  })

  it('are found in arrays, and under any field by a star', () => {
    const make = (first, second) => ({ lines: [{ id: 1, text: first }], names: { en: second } })
    const [a, b] = pair((a) => a.setValue(make('m', 'm')), { text: ['value.lines.text', 'value.names.*'] })
    a.setValue(make('am', 'am'))
    b.setValue(make('mz', 'mz'))
    expect(agreed(a, b).value).toEqual(make('amz', 'amz'))
    expect(a.store.query(a.query.TextQuery(['value', 'lines', 0, 'text'])).toJSON()).toBe('amz')
  })

  it('may be made of a field that was a plain string', () => {
    const old = peer({ text: [] })
    old.put(row('x', { note: 'm' }))
    const [a, b] = pair((a) => sync(old, a))
    a.edit('x', { note: 'am' })
    b.edit('x', { note: 'mz' })
    expect(agreed(a, b, old).todos[0].note).toBe('amz')
  })
})

describe('TextQuery', () => {
  const textOf = ({ store, query }, ...path) => store.query(query.TextQuery(path))

  it('gives an editor the Y.Text, whose edits reach the store and the peers', () => {
    const [a, b] = pair((a) => a.put(row('x', { note: 'note' })))
    const text = textOf(a, 'todos', 'x', 'note')
    expect(text).toBeInstanceOf(Y.Text)
    text.insert(0, 'my ')
    expect(a.todo('x').note).toBe('my note')
    b.edit('x', { note: 'notes' })
    expect(agreed(a, b).todos[0].note).toBe('my notes')
    expect(text.toJSON()).toBe('my notes')
    expect(textOf(a, 'todos', 'x', 'note')).toBe(text)
  })

  it('gives two editors of a default the same text', () => {
    const [a, b] = [peer({ defaults: { title: 'Plan' } }), peer({ defaults: { title: 'Plan' } })]
    textOf(a, 'title').insert(0, 'Our ')
    textOf(b, 'title').insert(4, ' B')
    expect(agreed(a, b).title).toBe('Our Plan B')
  })

  it('gives one text of two that were made at once', async () => {
    const [a, b] = pair()
    a.put(row('x', { note: 'left' }))
    b.put(row('x', { note: 'right' }))
    const { note } = agreed(a, b).todos[0]
    for (const each of [a, b]) expect(textOf(each, 'todos', 'x', 'note').toJSON()).toBe(note)
    await Promise.all([a.store.settled(), b.store.settled()])
    expect(agreed(a, b).todos[0].note).toBe(note)
  })

  it('follows a row that comes and goes', () => {
    const [a, b] = pair()
    const heard = vi.fn()
    b.store.subscribeQuery(b.query.TextQuery(['todos', 'x', 'note']), (text) => heard(text?.toJSON()))
    a.put(row('x', { note: 'here' }))
    sync(a, b)
    a.remove('x')
    sync(a, b)
    expect(heard.mock.calls).toEqual([['here'], [undefined]])
  })

  it('follows a text that is replaced by an equal one', () => {
    const [a, b] = pair((a) => a.put(row('x', { note: 'same' })))
    textOf(b, 'todos', 'x', 'note')
    a.remove('x')
    a.put(row('x', { note: 'same' }))
    sync(a, b)
    textOf(b, 'todos', 'x', 'note').insert(0, 'the ')
    expect(agreed(a, b).todos[0].note).toBe('the same')
  })

  it('keeps the formats and embeds of an editor through a command', () => {
    const [a] = pair((a) => a.setTitle('ab'))
    const text = textOf(a, 'title')
    text.format(0, 1, { bold: true })
    text.insertEmbed(1, { image: 'i' }, {})
    a.setTitle('abc')
    expect(text.toDelta()).toEqual([
      { insert: 'a', attributes: { bold: true } },
      { insert: { image: 'i' } },
      { insert: 'bc' },
    ])
  })

  it('has nothing for a field that is no text, and refuses an unknown name', () => {
    const [a] = pair((a) => a.put(row('x')))
    expect(textOf(a, 'todos', 'x', 'id')).toBeUndefined()
    expect(() => textOf(a, 'nothing')).toThrow(failsWith('invalid-argument'))
  })
})
