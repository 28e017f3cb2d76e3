/** What every store takes. Bytes are those of the JSON text in UTF-8. */
export const LIMITS = {
  /** Of a subject, a type, an id, an actor, a source or a record's key. */
  nameBytes: 1024,
  subjectSegments: 32,
  /** Of an event's data, or a schema. */
  eventBytes: 1_048_576,
  /** Events in one write; and records, and expected versions. */
  batchSize: 10_000,
  /** Of all the data and the record values of one write. */
  batchBytes: 16_777_216,
  /** Arrays and objects inside each other. */
  nesting: 64,
  /** Rows or groups that a query may hold. */
  queryRows: 100_000,
  /** Of the rows or groups that a query holds, roughly. */
  queryBytes: 67_108_864,
  /** Conditions, columns and types in a query; and preconditions in a write. */
  queryTerms: 256,
} as const
