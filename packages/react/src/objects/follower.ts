import { isValidElement } from 'react'
import { type Cell, collectReads } from './cell'
import { findCell } from './object'

type Props = Record<string, unknown>

/** The props of one mounted element, as a store for React. They are made again when an object behind them changes. */
export class Follower {
  private props: Props | undefined
  private versions = new Map<Cell, number>()
  private listener: (() => void) | undefined

  constructor(
    private readonly own: Cell,
    private readonly makeProps: () => Props,
  ) {}

  readonly subscribe = (listener: () => void): (() => void) => {
    this.link(this.versions, listener)
    return () => this.link(this.versions, undefined)
  }

  readonly read = (): Props => {
    const last = this.props
    if (last && [...this.versions].every(([cell, version]) => cell.version === version)) return last

    const cells = new Set([this.own])
    // After a throw there are none, so the next read throws too.
    this.props = undefined
    try {
      const props = withArraysCopied(collectReads(cells, this.makeProps), last)
      const values = Object.values(props).flat()
      // The component may read the objects that it is given.
      for (const value of values) cells.add(findCell(value) ?? this.own)
      const isSame = last && values.every(isImmutable) && areSame(partsOf(last), partsOf(props))
      return (this.props = isSame ? last : props)
    } finally {
      this.link(new Map([...cells].map((cell) => [cell, cell.version])), this.listener)
    }
  }

  private link(versions: Map<Cell, number>, listener: (() => void) | undefined): void {
    if (this.listener) for (const cell of this.versions.keys()) cell.listeners.delete(this.listener)
    if (listener) for (const cell of versions.keys()) cell.listeners.add(listener)
    this.versions = versions
    this.listener = listener
  }
}

/** Whether a value is sure to look the same whenever it is the same. An act may change an object or an array in place. */
export function isImmutable(value: unknown): boolean {
  return typeof value !== 'object' || value === null || isValidElement(value)
}

/** React skips an array that it has rendered before, so one that was changed in place must reach it as a new one. */
function withArraysCopied(props: Props, last: Props | undefined): Props {
  const copy = { ...props }
  for (const [name, value] of Object.entries(props)) {
    if (!Array.isArray(value)) continue
    const before = last?.[name]
    copy[name] = Array.isArray(before) && areSame(before, value) ? before : value.slice()
  }
  return copy
}

const partsOf = (props: Props): unknown[] => Object.entries(props).flat()

export function areSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.findIndex((part, index) => !Object.is(part, b[index])) < 0
}
