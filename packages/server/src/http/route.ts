import type { EventStore } from '@ambit/events'
import type { Caller, Grant } from './access'

/** A JSON Schema, as OpenAPI takes it. */
export interface Shape {
  readonly type?: string
  readonly [keyword: string]: unknown
}

/** The body of a request, or the parameters of its address. Only the names of its fields have been checked. */
export type Input = Readonly<Record<string, unknown>>

/** A request whose token has the route's access, and may use the store that the path names. */
export interface Visit {
  readonly request: Request
  readonly caller: Caller
  readonly input: Input
  /** The parts of the path that the route leaves open. */
  readonly path: { readonly store: string; readonly id: string }
  /** The store that the path names. */
  readonly open: () => Promise<EventStore>
}

/** A route. The router, the checks of access and the OpenAPI description all come from these. */
export interface Route {
  /** Its name in the metrics and in the description. */
  readonly name: string
  readonly summary: string
  /** With `GET` the input is in the address, and with `POST` in the body. */
  readonly methods: readonly ('GET' | 'POST' | 'PUT' | 'DELETE')[]
  readonly path: string
  readonly access: Grant['access']
  readonly fields?: Readonly<Record<string, Shape>>
  readonly required?: readonly string[]
  /** Of the answer, or of each item of a stream. */
  readonly answer: Shape
  /** By default `application/json`. */
  readonly mediaType?: string
  readonly handle: (visit: Visit) => object | Promise<object>
}
