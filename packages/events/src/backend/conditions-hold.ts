import type { Change, Found, Wanted } from './backend'

/** What must be looked up to tell if the conditions of a change hold. */
export function wantedBy({ ifHeads, ifRecords, ifNoSchema, events }: Change): Wanted {
  return {
    subjects: ifHeads.map(({ subject }) => subject),
    ids: events.map(({ id }) => id),
    keys: ifRecords.map(({ key }) => key),
    types: ifNoSchema,
  }
}

export function conditionsHold({ ifHeads, ifRecords, ifLast }: Change, found: Found): boolean {
  const hashes = new Map(found.heads.map(({ subject, hash }) => [subject, hash]))
  const revisions = new Map(found.records.map(({ key, revision }) => [key, revision]))
  return (
    found.events.length + found.schemas.length === 0 &&
    (ifLast ?? found.last) === found.last &&
    ifHeads.every(({ subject, hash }) => (hashes.get(subject) ?? null) === hash) &&
    ifRecords.every(({ key, revision }) => (revisions.get(key) ?? null) === revision)
  )
}
