import {
  type Action,
  applyChanges,
  applyDefaults,
  type Change,
  inspectState,
  type RowKey,
  type State,
  type StateDetails,
} from '@ambit/core'
import { type Entry, flatten } from '../layout/defaults'
import { assertStorable } from '../merge/storable'
import type { Writer } from '../merge/writer'
import { type Get, Shared, UNREADABLE } from './shared'

export class SharedState extends Shared {
  /** Whether the store was given a value that it has not taken, as when its schema refused. */
  private isUnconfirmed = false

  assertStorable({ before, after }: Pick<Change, 'before' | 'after'>): void {
    assertStorable(this.around.values, before, after, this.rule, () => this.label)
  }

  notice(): void {
    this.isDue = true
  }

  confirm(): void {
    this.isUnconfirmed = false
  }

  locate(get: Get, steps: readonly RowKey[]): ReturnType<Shared['locate']> {
    try {
      get((this.target as State<unknown>)())
    } catch {
      // A deferred state that is not written yet has no text. The read has made the query depend on it all the same.
    }
    return [this.reader.find(this.spot), this.rule, steps]
  }

  protected assertAllStorable(value: unknown): void {
    this.assertStorable({ before: undefined, after: value })
  }

  protected entriesOf({ hasValue }: StateDetails, value: unknown): Entry[] {
    const entries: Entry[] = []
    if (hasValue && value !== undefined) flatten(this.around.values, this.path, value, entries)
    return entries
  }

  protected writeChange(writer: Writer, { kind, before, after }: Change, isBehind: boolean): void {
    const spot = this.around.sheet.root.child(this.name)
    const found = this.reader.find(spot)
    if (kind === 'removed') writer.remove(spot)
    else if (kind === 'added' || found === undefined) writer.add(spot, after, this.rule)
    else writer.update(found, before, after, this.rule)
    if (isBehind || this.isUnconfirmed) this.isDue = true
  }

  protected news(): Action[] {
    const { target } = this
    const details = inspectState(target)
    const found = this.reader.find(this.spot)
    if (found === undefined) return details.hasValue ? [applyDefaults([target])] : []
    const after = this.read(found, details.value)
    this.isUnconfirmed = !details.hasValue || !Object.is(after, details.value)
    if (after === UNREADABLE || !this.isUnconfirmed) return []
    // A default need not fit the schema, and undo may lead back to it.
    const isDefault = after !== undefined && this.around.values.same(after, details.default)
    return [isDefault ? applyDefaults([target]) : applyChanges([{ kind: 'updated', target, after }])]
  }
}
