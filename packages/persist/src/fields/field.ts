import {
  type Action,
  AmbitError,
  type Change,
  inspectState,
  type RowKey,
  type StateDetails,
  type Writable,
} from '@ambit/core'
import { deserialize, serialize, type Types } from '@ambit/core/serialize'
import { gist, quote, unreadable } from '../errors'
import { asideName, nameOf } from '../format/records'
import type { Records } from '../storages/contract'

export type Writes = Map<string, string | undefined>

/** What a save will write for one field. Changes that come later are not part of it. */
export interface Batch {
  /** The records that `write` must see. */
  readonly names: readonly string[]
  /** Throws rather than overwrite a record that cannot be read. */
  write(found: Records, writes: Writes): void
  /** Like `write`, with no look at what is stored. */
  overwrite(writes: Writes): void
  /** The save has succeeded. Returns the names of the records that turned out to hold another tab's changes. */
  saved(): readonly string[]
}

/** The texts of a field's records by row key, which is `undefined` for a state. An absent record has no text. */
export type Texts = ReadonlyMap<RowKey | undefined, string | undefined>

/** A state or a collection under its stored name, with its changes that are not saved yet. */
export abstract class Field {
  readonly label: string
  /** The records that could not be read, by name. */
  readonly damage = new Map<string, AmbitError>()
  /** The names of the records that failed the schema when they were last read. */
  readonly misfits = new Set<string>()
  /** Taken once: asking after the domain is freed would make it again. */
  readonly details: StateDetails

  constructor(
    readonly name: string,
    readonly target: Writable,
    private readonly types: Types | undefined,
  ) {
    this.details = inspectState(target)
    this.label = `${this.details.domain.id}.${this.details.name}`
  }

  abstract get isDirty(): boolean

  /** Inside a transaction: throws if a change cannot be stored. The result notes the changes, once they stand. */
  abstract prepare(changes: readonly Change[]): () => void

  /** Like `prepare`, for a transaction that erased the data and then changed the field from its default. */
  abstract prepareWhole(): () => void

  /** Takes all that is stored, under the unsaved changes. `isSaved` is whether the head lists a collection. */
  abstract load(texts: Texts, isSaved: boolean): Action

  /** Takes some records that another tab wrote. */
  abstract refresh(texts: Texts): Action

  /** Returns the function to call if the store refuses the action of the next `load` or `refresh`. */
  checkpoint?(): () => void

  abstract batch(isSaved: boolean): Batch

  /** Forgets what was stored, and the unsaved changes. */
  abstract forget(): void

  /** The records for the result of a migration. It throws for what the next load would leave out. */
  abstract recordsOf(value: unknown): Map<string, string>

  describe(key: RowKey | undefined): string {
    return key === undefined ? this.label : `the row ${quote(key)} of ${this.label}`
  }

  encode(value: unknown, key?: RowKey): string {
    try {
      return serialize(value, { types: this.types })
    } catch (cause) {
      throw new AmbitError(
        'not-serializable',
        `persist cannot store ${this.describe(key)}: ${gist(cause)}. Keep plain data there, list the class in \`types\`, or take the state out of \`states\`.`,
        { cause },
      )
    }
  }

  protected decode(text: string): unknown {
    return deserialize<unknown>(text, { types: this.types })
  }

  /** The schema's output, or what it objects to. */
  protected validate(value: unknown): { readonly value: unknown; readonly refusal?: string } {
    const result = this.details.schema?.['~standard'].validate(value)
    // The store itself refuses a schema that is asynchronous.
    if (result === undefined || result instanceof Promise) return { value }
    return result.issues ? { value, refusal: result.issues[0]?.message ?? '' } : result
  }

  protected accepted(value: unknown): unknown {
    const result = this.validate(value)
    if (result.refusal === undefined) return result.value
    throw new Error(`The schema of ${this.label} refused a value: ${result.refusal}`)
  }

  protected noteFit(key: RowKey | undefined, fits: boolean): boolean {
    if (!fits) this.misfits.add(nameOf(this.name, key))
    else if (this.misfits.size > 0) this.misfits.delete(nameOf(this.name, key))
    return fits
  }

  /** Runs `read` on a record, and keeps `damage` up to date. */
  protected tryReading<T>(key: RowKey | undefined, read: () => T): T | undefined {
    if (this.damage.size > 0) this.damage.delete(nameOf(this.name, key))
    try {
      return read()
    } catch (cause) {
      this.damage.set(nameOf(this.name, key), unreadable(this.describe(key), cause))
      return undefined
    }
  }

  /** Runs `read` on a record that is about to be replaced. One that fails its schema is kept under another name. */
  protected spare(
    key: RowKey | undefined,
    text: string,
    writes: Writes,
    read: () => { fits: boolean },
  ): void {
    const name = nameOf(this.name, key)
    if (this.tryReading(key, read)?.fits === false) writes.set(asideName(name), text)
    const error = this.damage.get(name)
    if (error !== undefined) throw error
  }
}
