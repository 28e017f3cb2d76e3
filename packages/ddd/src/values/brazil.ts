import { ok, refuse, type Result } from '../result'
import { valueObject, type ValueSchema } from '../value/value-object'
import { compact, fromText, masked } from './input/text'

function readCpf(text: string): Result<string> {
  const code = compact(text)
  return /^\d{11}$/.test(code) ? checked(code, Infinity) : refuse('invalid-cpf', 'A CPF has 11 digits.')
}

function readCnpj(text: string): Result<string> {
  const code = compact(text)
  if (/^[A-Z\d]{12}\d\d$/.test(code)) return checked(code, 8)
  return refuse('invalid-cnpj', 'A CNPJ has 12 digits or letters, and 2 check digits.')
}

/** Both use modulo 11, with weights that rise from 2 at the right, and start again after `cycle` places. */
function checked(code: string, cycle: number): Result<string> {
  const withDigit = (body: string): string => {
    const sum = [...body]
      .reverse()
      .reduce((total, sign, place) => total + (sign.charCodeAt(0) - 48) * (2 + (place % cycle)), 0)
    return body + (sum % 11 < 2 ? 0 : 11 - (sum % 11))
  }
  // One digit repeated can pass the sums, but is never issued.
  if (withDigit(withDigit(code.slice(0, -2))) === code && new Set(code).size > 1) return ok(code)
  return refuse('wrong-check-digit', 'The check digits do not match. Look for a typing error.')
}

/** The tax number of a person in Brazil, without separators. */
export class Cpf extends /* @__PURE__ */ valueObject('Cpf', /* @__PURE__ */ fromText(14, readCpf)) {
  declare static readonly '~standard': ValueSchema<Cpf, string>

  format(): string {
    return masked(this.value, '###.###.###-##')
  }
}

/** The tax number of a company in Brazil, without separators. It may hold letters. */
export class Cnpj extends /* @__PURE__ */ valueObject('Cnpj', /* @__PURE__ */ fromText(18, readCnpj)) {
  declare static readonly '~standard': ValueSchema<Cnpj, string>

  format(): string {
    return masked(this.value, '**.***.***/****-##')
  }
}
