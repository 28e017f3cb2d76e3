import { invalidArgument } from '../error'

type Rule<T, Context> = (candidate: T, context: Context) => boolean

/** A rule that combines with others. It is a function, so it also serves as a view's `where` or an array's filter. */
export interface Specification<T, Context = unknown> {
  (candidate: T, ...context: unknown extends Context ? [context?: Context] : [context: Context]): boolean
  and<More = unknown>(other: Rule<T, More>): Specification<T, Context & More>
  or<More = unknown>(other: Rule<T, More>): Specification<T, Context & More>
  not(): Specification<T, Context>
}

function of<T, Context = unknown>(rule: Rule<T, Context>): Specification<T, Context> {
  assertRule(rule)
  type Both<More> = Specification<T, Context & More>
  return Object.assign((candidate: T, context?: Context) => Boolean(rule(candidate, context as Context)), {
    and<More>(other: Rule<T, More>): Both<More> {
      assertRule(other)
      return of((candidate, context) => rule(candidate, context) && other(candidate, context))
    },
    or<More>(other: Rule<T, More>): Both<More> {
      assertRule(other)
      return of((candidate, context) => rule(candidate, context) || other(candidate, context))
    },
    not: () => of<T, Context>((candidate, context) => !rule(candidate, context)),
  })
}

function assertRule(rule: unknown): void {
  if (typeof rule !== 'function') throw invalidArgument('A rule', 'be a function or a specification')
}

export const Specification = {
  /**
   * Makes a specification from a function. A second argument, such as a view's `{ get }`, reaches every part.
   *
   * @example
   * const overdue = Specification.of((bill: Bill) => bill.late).and(paid.not())
   */
  of,
} as const
