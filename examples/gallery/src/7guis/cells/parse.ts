import { addressesBetween, isAddress } from './address'
import { FUNCTIONS, type SheetFunction } from './functions'
import { fail, type Fault, orFault } from './value'

export type Operator = '+' | '-' | '*' | '/'

export type Expression =
  | { readonly type: 'number'; readonly value: number }
  | { readonly type: 'reference'; readonly address: string }
  | { readonly type: 'range'; readonly addresses: readonly string[] }
  | { readonly type: 'negation'; readonly operand: Expression }
  | {
      readonly type: 'operation'
      readonly operator: Operator
      readonly left: Expression
      readonly right: Expression
    }
  | { readonly type: 'call'; readonly apply: SheetFunction; readonly args: readonly Expression[] }

export interface Formula {
  readonly expression: Expression
  /** Every cell that it names, alone or in a range, from left to right. */
  readonly inputs: ReadonlySet<string>
}

/** Parsing and evaluating recurse, so this also bounds their use of the stack. */
const MAX_LENGTH = 500
const TOKEN = /(\d+(\.\d*)?|\.\d+)(E[+-]?\d+)?|[A-Z][A-Z\d]*|\S/gu

/** Parses what follows the `=` of a formula. */
export function parseFormula(source: string): Formula | Fault {
  return orFault(() => {
    if (source.length > MAX_LENGTH) fail('#SYNTAX!', `A formula may have up to ${MAX_LENGTH} characters.`)
    return new Parser(source.toUpperCase().match(TOKEN) ?? []).formula()
  })
}

/**
 *     sum     = product { ("+" | "-") product }
 *     product = factor { ("*" | "/") factor }
 *     factor  = ("+" | "-") factor | "(" sum ")" | number | name "(" sum { "," sum } ")" | cell [ ":" cell ]
 */
class Parser {
  private at = 0
  private readonly inputs = new Set<string>()

  constructor(private readonly tokens: readonly string[]) {}

  formula(): Formula {
    const expression = this.sum()
    if (this.at < this.tokens.length) this.missing('an operator')
    return { expression, inputs: this.inputs }
  }

  private sum(): Expression {
    return this.chain(['+', '-'], () => this.product())
  }

  private product(): Expression {
    return this.chain(['*', '/'], () => this.factor())
  }

  private chain(operators: readonly Operator[], operand: () => Expression): Expression {
    let left = operand()
    for (;;) {
      const operator = operators.find((symbol) => this.take(symbol))
      if (operator === undefined) return left
      left = { type: 'operation', operator, left, right: operand() }
    }
  }

  private factor(): Expression {
    if (this.take('+')) return this.factor()
    if (this.take('-')) return { type: 'negation', operand: this.factor() }
    if (this.take('(')) return this.closed(this.sum())

    const number = this.match(/^\.?\d/)
    if (number !== undefined) return { type: 'number', value: Number(number) }
    const word = this.match(/^[A-Z]/) ?? this.missing('a number, a cell or a function')
    return this.take('(') ? this.call(word) : this.cells(word)
  }

  private call(name: string): Expression {
    const apply =
      FUNCTIONS.get(name) ??
      fail('#NAME?', `${name} is not a function. Use ${[...FUNCTIONS.keys()].join(', ')}.`)
    const args = [this.sum()]
    while (this.take(',')) args.push(this.sum())
    return this.closed({ type: 'call', apply, args })
  }

  private cells(word: string): Expression {
    const address = toAddress(word)
    if (!this.take(':')) {
      this.inputs.add(address)
      return { type: 'reference', address }
    }
    const addresses = addressesBetween(address, toAddress(this.match(/^[A-Z]/) ?? this.missing('a cell')))
    for (const input of addresses) this.inputs.add(input)
    return { type: 'range', addresses }
  }

  private closed(expression: Expression): Expression {
    return this.take(')') ? expression : this.missing('“)”')
  }

  private take(symbol: string): boolean {
    const isNext = this.tokens[this.at] === symbol
    if (isNext) this.at++
    return isNext
  }

  private match(pattern: RegExp): string | undefined {
    return pattern.test(this.tokens[this.at] ?? '') ? this.tokens[this.at++] : undefined
  }

  private missing(what: string): never {
    const found = this.tokens[this.at]
    return fail(
      '#SYNTAX!',
      `Expected ${what}, but ${found === undefined ? 'the formula ends' : `found “${found}”`}.`,
    )
  }
}

function toAddress(word: string): string {
  if (FUNCTIONS.has(word)) fail('#SYNTAX!', `${word} needs parentheses, as in ${word}(A0:A9).`)
  if (!/^[A-Z]+\d+$/.test(word)) fail('#NAME?', `${word} is neither a cell nor a function.`)
  const address = word.replace(/(?<=[A-Z])0+(?=\d)/, '')
  return isAddress(address)
    ? address
    : fail('#REF!', `${word} is outside the sheet, which runs from A0 to Z99.`)
}
