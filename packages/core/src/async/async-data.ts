/** How async work stands. While it loads, and after a failure, `previous` holds the last value, if there was one. */
export type AsyncData<T, Progress = unknown> =
  | { readonly type: 'default' }
  | { readonly type: 'canceled' }
  | { readonly type: 'loading'; readonly progress?: Progress; readonly previous?: T }
  | { readonly type: 'success'; readonly value: T }
  | { readonly type: 'failed'; readonly error: unknown; readonly previous?: T }

/** The last value, ready to be spread into an `AsyncData`. A value may be `undefined`, so absence is no field. */
export interface Previous<T> {
  readonly previous?: T
}

export function previousOf<T>(data: AsyncData<T>): Previous<T> {
  if (data.type === 'success') return { previous: data.value }
  return 'previous' in data ? { previous: data.previous } : {}
}
