import { createStore, inspectNode } from '@ambit/core'
import { scenario } from '@ambit/core/testing'
import { describe, expect, it, onTestFinished } from 'vitest'
import { addressesBetween } from '../src/7guis/cells/address'
import { CursorDomain } from '../src/7guis/cells/cursor'
import { SheetDomain } from '../src/7guis/cells/sheet'
import { formatValue } from '../src/7guis/cells/value'

const ALL = addressesBetween('A0', 'Z99')

function openSheet(texts: Record<string, string> = {}, plugins = []) {
  const store = createStore({ plugins })
  onTestFinished(store.discard)
  const { query, command } = store.getDomain(SheetDomain())
  const write = (texts) =>
    store.send(Object.entries(texts).map(([address, text]) => command.WriteCommand({ address, text })))
  const value = (address) => store.query(query.CellQuery(address))
  write(texts)
  return {
    write,
    value,
    shown: (...addresses) => addresses.map((address) => formatValue(value(address))),
    /** Gives an object that holds the latest notice of each cell. */
    watch(addresses) {
      const told = {}
      for (const address of addresses)
        store.subscribeQuery(query.CellQuery(address), (value) => (told[address] = formatValue(value)))
      return told
    },
  }
}

describe('a formula', () => {
  const resultOf = (text) => openSheet({ A0: '2', A1: '3', B0: ' -4.5 ', B1: 'tea', Z99: text }).value('Z99')

  it.each([
    ['', null],
    ['1e3', 1000],
    ['0x10', '0x10'],
    ['1 + 1', '1 + 1'],
    ['=1+2*3', 7],
    ['=(1+2)*3', 9],
    ['=10-3-2', 5],
    ['=24/4/2', 3],
    ['=-A0*-(A1+1)', 8],
    ['=2--+.5', 2.5],
    ['=-C0', 0],
    ['=1.5e2', 150],
    ['=a01', 3],
    ['=B1', 'tea'],
    ['=C7+1', 1],
    ['  =  sUm ( a0 : b1 , 10 ) ', 10.5],
    ['=SUM(B1:A0)', 0.5],
    ['=AVERAGE(A0:A9)', 2.5],
    ['=MIN(A0:B1)', -4.5],
    ['=MAX(B0:B9)', -4.5],
    ['=COUNT(A0:Y99)', 3],
    ['=PRODUCT(A0, B1, SUM(A0:A1) * 2)', 20],
    [`=${'('.repeat(249)}7${')'.repeat(249)}`, 7],
  ])('%j gives %j', (text, value) => expect(resultOf(text)).toBe(value))

  it.each([
    ['=', '#SYNTAX!', 'the formula ends'],
    ['=1+', '#SYNTAX!', 'Expected a number, a cell or a function'],
    ['=(1', '#SYNTAX!', 'Expected “)”'],
    ['=1)', '#SYNTAX!', 'found “)”'],
    ['=1 2', '#SYNTAX!', 'Expected an operator'],
    ['=2^3', '#SYNTAX!', 'found “^”'],
    ['=SUM(A0:)', '#SYNTAX!', 'Expected a cell'],
    ['=SUM', '#SYNTAX!', 'needs parentheses'],
    [`=${'('.repeat(501)}`, '#SYNTAX!', 'up to 500 characters'],
    ['=constructor(1)', '#NAME?', 'not a function'],
    ['=tea', '#NAME?', 'neither a cell nor a function'],
    ['=A100', '#REF!', 'outside the sheet'],
    ['=SUM(A0:AA1)', '#REF!', 'outside the sheet'],
    ['=B1*2', '#VALUE!', 'B1 holds text'],
    ['=A0:A1', '#VALUE!', 'needs a function'],
    ['=1/(A0-2)', '#DIV/0!', 'Division by zero'],
    ['=1/C0', '#DIV/0!', 'Division by zero'],
    ['=AVERAGE(C0:C9)', '#DIV/0!', 'no numbers'],
    ['=1/(1e308*10)', '#NUM!', 'too large'],
    ['=Z99', '#CYCLE!', 'depends on itself'],
  ])('%j is the error %s', (text, code, reason) =>
    expect(resultOf(text)).toEqual({ code, reason: expect.stringContaining(reason) }),
  )

  it('shows no noise of floating point', () => {
    expect(openSheet({ A0: '=0.1+0.2' }).shown('A0')).toEqual(['0.3'])
  })

  it('passes an error on with the cell that it came from, until that is mended', () => {
    const sheet = openSheet({ A0: '=1/0', A1: '=A0+1', A2: '=SUM(A1:B1)' })
    expect(sheet.value('A2')).toMatchObject({ code: '#DIV/0!', origin: 'A0' })
    sheet.write({ A0: '1' })
    expect(sheet.value('A2')).toBe(2)
  })
})

describe('a cycle', () => {
  it.each(['A0', 'A1', 'A2'])(
    'shows in its cells and their readers, and clears when opened at %s',
    (address) => {
      const sheet = openSheet({ A0: '=A1', A1: '=A2', A2: '1', B0: '=A0*2', C0: '5' })
      const told = sheet.watch(ALL)
      sheet.write({ A2: '=A0' })
      expect(told).toEqual({ A0: '#CYCLE!', A1: '#CYCLE!', A2: '#CYCLE!', B0: '#CYCLE!' })
      sheet.write({ [address]: '=C0' })
      expect(told).toEqual({ A0: '5', A1: '5', A2: '5', B0: '10' })
    },
  )

  it('is found through a range', () => {
    const sheet = openSheet({ A0: '1', A5: '=SUM(A0:A9)' })
    expect(sheet.shown('A0', 'A5')).toEqual(['1', '#CYCLE!'])
    sheet.write({ A5: '=SUM(A0:A4)' })
    expect(sheet.value('A5')).toBe(1)
  })

  it('leaves no trace: after any edits, the cells agree with a plain recursive model', () => {
    const addresses = addressesBetween('A0', 'B2')
    let seed = 7
    const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit
    const pick = (count) => Array.from({ length: count }, () => addresses[below(addresses.length)])

    for (let run = 0; run < 300; run++) {
      const watched = pick(below(8))
      const sheet = openSheet()
      const told = sheet.watch(watched)
      const model = {}
      const compute = (address, path = []) =>
        path.includes(address)
          ? NaN
          : (model[address] ?? []).reduce(
              (sum, term) => sum + (typeof term === 'number' ? term : compute(term, [...path, address])),
              0,
            )
      const expected = (address) => (model[address] ? String(compute(address)).replace('NaN', '#CYCLE!') : '')

      for (const address of pick(30)) {
        const read = pick(below(4))
        model[address] = [below(4), ...pick(below(3))]
        sheet.write({ [address]: `=${model[address].join('+')}` })
        expect(watched.map((address) => told[address] ?? '')).toEqual(watched.map(expected))
        expect(sheet.shown(...read)).toEqual(read.map(expected))
      }
    }
  })
})

describe('a chain through all 2,600 cells', () => {
  const chain = Object.fromEntries(ALL.map((address, at) => [address, at === 0 ? '1' : `=${ALL[at - 1]}+1`]))

  it('is computed from its far end, and follows an edit', () => {
    const sheet = openSheet(chain)
    expect(sheet.value('Z99')).toBe(2600)
    sheet.write({ A0: '101' })
    expect(sheet.value('Z99')).toBe(2700)
  })

  it.each([
    ['its end', ['Z99']],
    ['every cell', ALL],
  ])('can be closed into a cycle and opened again while %s is watched', (_, watched) => {
    const sheet = openSheet(chain)
    const told = sheet.watch(watched)
    sheet.write({ A0: '=Z99' })
    expect(Object.values(told)).toEqual(watched.map(() => '#CYCLE!'))
    sheet.write({ A0: '2' })
    expect(told).toEqual(
      Object.fromEntries(watched.map((address) => [address, `${ALL.indexOf(address) + 2}`])),
    )
  })
})

describe('an edit', () => {
  const TEXTS = { A0: '1', A1: '=A0*2', A2: '=SUM(A0:A1)', B0: '7', B1: '=B0+1', C0: '=A0*0', C1: '=C0+1' }

  it('tells only the cells whose value it changes', () => {
    const sheet = openSheet(TEXTS)
    const told = sheet.watch(ALL)
    sheet.write({ A0: '5' })
    expect(told).toEqual({ A0: '5', A1: '10', A2: '15' })
  })

  it('computes only the cells whose inputs it changes, each once', () => {
    const computed = []
    const onNode = (type, node) => {
      const { name, arg } = inspectNode(node)
      if (type === 'updated' && name === 'CellQuery') computed.push(arg)
    }
    const sheet = openSheet(TEXTS, [() => ({ onNode })])
    sheet.watch(ALL)
    computed.length = 0
    sheet.write({ A0: '5' })
    expect(computed.sort()).toEqual(['A0', 'A1', 'A2', 'C0'])
  })

  it('is refused outside the sheet', () =>
    scenario(SheetDomain())
      .when(({ command }) => command.WriteCommand({ address: 'A100', text: '1' }))
      .expect({ error: 'schema-refused' }))
})

describe('the cursor', () => {
  it('stops at the edges', () =>
    scenario(CursorDomain())
      .when(({ command }) => command.StepCommand({ columns: -1, rows: 500 }))
      .expect({ queries: { AddressQuery: 'A99' } }))

  it('saves an edit when it moves on', () =>
    scenario(CursorDomain())
      .given(({ command }) => [command.TypeCommand('=1+1'), command.StepCommand({ rows: 1 })])
      .when(({ command }) => [command.StepCommand({ rows: -1 }), command.EditCommand()])
      .expect({ queries: { AddressQuery: 'A0', DraftQuery: '=1+1' } }))
})
