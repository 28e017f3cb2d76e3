import { type Action, applyChanges, applyDefaults, type Change, inspectState } from '@ambit/core'
import { nameOf } from '../format/records'
import { type Batch, Field, type Texts } from './field'

/** A plain state: one record, where the last save wins. */
export class ValueField extends Field {
  private readonly record = nameOf(this.name)
  /** The record that the state was last in step with. */
  private known: string | undefined
  /** Its `text` is `undefined` if the record is to be deleted. */
  private edit: { readonly text: string | undefined } | undefined

  get isDirty(): boolean {
    return this.edit !== undefined
  }

  prepare([change]: readonly Pick<Change, 'kind' | 'after'>[]): () => void {
    const edit = { text: change!.kind === 'removed' ? undefined : this.textOf(change!.after) }
    return () => void (this.edit = edit)
  }

  prepareWhole(): () => void {
    const { hasValue, value } = inspectState(this.target)
    return this.prepare([{ kind: hasValue ? 'updated' : 'removed', after: value }])
  }

  load(texts: Texts): Action {
    this.damage.clear()
    return this.refresh(new Map([[undefined, undefined], ...texts]))
  }

  refresh(texts: Texts): Action {
    return [...texts].map(([key, text]): Action => {
      const stored = this.tryReading(key, () => {
        if (text === undefined) return 'none'
        if (key !== undefined) throw new Error('It is a row, and the state is no collection')
        return text === this.known ? undefined : this.read(text)
      })
      if (stored === undefined || key !== undefined || this.edit !== undefined || text === this.known)
        return null
      if (stored === 'none' || stored.fits) this.known = text
      // The store leaves out, and reports, a value that does not fit.
      return stored === 'none'
        ? applyDefaults([this.target])
        : applyChanges([{ kind: 'updated', target: this.target, after: stored.value }])
    })
  }

  override checkpoint(): () => void {
    const { known } = this
    return () => void (this.known = known)
  }

  batch(): Batch {
    const edit = this.edit!
    return {
      names: [this.record],
      write: (found, writes) => {
        const text = found.get(this.record)
        if (text !== undefined && text !== this.known)
          this.spare(undefined, text, writes, () => this.read(text))
        if (text !== edit.text) writes.set(this.record, edit.text)
      },
      overwrite: (writes) => void writes.set(this.record, edit.text),
      saved: () => {
        this.misfits.clear()
        this.known = edit.text
        if (this.edit === edit) this.edit = undefined
        return []
      },
    }
  }

  forget(): void {
    this.known = this.edit = undefined
    this.misfits.clear()
    this.damage.clear()
  }

  recordsOf(value: unknown): Map<string, string> {
    this.accepted(value)
    return new Map([[this.record, this.encode(value)]])
  }

  /** An undo may bring back a default that the schema refuses. Saved, it would be refused by every load. */
  private textOf(value: unknown): string | undefined {
    const text = this.encode(value)
    const isUnfitDefault =
      this.validate(value).refusal !== undefined && text === this.encode(this.details.default)
    return isUnfitDefault ? undefined : text
  }

  private read(text: string): { readonly value: unknown; readonly fits: boolean } {
    const value = this.decode(text)
    return { value, fits: this.noteFit(undefined, this.validate(value).refusal === undefined) }
  }
}
