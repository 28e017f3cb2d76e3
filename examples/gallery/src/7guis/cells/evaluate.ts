import type { Expression, Operator } from './parse'
import { fail, orFault, type Value } from './value'

/** The values of a formula's inputs, by address. */
export type Inputs = ReadonlyMap<string, number | string | null>

const OPERATIONS: Record<Operator, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => (right === 0 ? fail('#DIV/0!', 'Division by zero.') : left / right),
}

export function evaluate(expression: Expression, inputs: Inputs): Value {
  // A reference alone may give text, which arithmetic would refuse.
  if (expression.type === 'reference') return inputs.get(expression.address) ?? 0
  return orFault(() => numberOf(expression, inputs))
}

function numberOf(expression: Expression, inputs: Inputs): number {
  const number = calculate(expression, inputs)
  if (!Number.isFinite(number)) fail('#NUM!', 'The number is too large.')
  return number === 0 ? 0 : number // A sheet has no -0.
}

function calculate(expression: Expression, inputs: Inputs): number {
  switch (expression.type) {
    case 'number':
      return expression.value
    case 'reference': {
      const value = inputs.get(expression.address) ?? 0
      return typeof value === 'number'
        ? value
        : fail('#VALUE!', `${expression.address} holds text, not a number.`)
    }
    case 'range':
      return fail('#VALUE!', 'A range needs a function around it, as in SUM(A0:A9).')
    case 'negation':
      return -numberOf(expression.operand, inputs)
    case 'operation':
      return OPERATIONS[expression.operator](
        numberOf(expression.left, inputs),
        numberOf(expression.right, inputs),
      )
    case 'call':
      return expression.apply(expression.args.flatMap((arg) => numbersOf(arg, inputs)))
  }
}

/** A function skips text and empty cells, so that a range may take in a heading. */
function numbersOf(arg: Expression, inputs: Inputs): number[] {
  if (arg.type !== 'range' && arg.type !== 'reference') return [numberOf(arg, inputs)]
  const addresses = arg.type === 'range' ? arg.addresses : [arg.address]
  return addresses.map((address) => inputs.get(address)).filter((value) => typeof value === 'number')
}
