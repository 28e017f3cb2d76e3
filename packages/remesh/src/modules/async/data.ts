import { AmbitError } from '@ambit/core'

/** Nothing was loaded yet. */
export type DefaultAsyncData = { type: 'default' }
/** A load is running. */
export type LoadingAsyncData = { type: 'loading' }
/** The last load gave a value. */
export type SuccessAsyncData<T> = { type: 'success'; value: T }
/** The last load threw. */
export type FailedAsyncData = { type: 'failed'; error: Error }
/** The last load was canceled. */
export type CanceledAsyncData = { type: 'canceled' }

/** Where a load stands. */
export type AsyncData<T> =
  DefaultAsyncData | LoadingAsyncData | SuccessAsyncData<T> | FailedAsyncData | CanceledAsyncData

function expect(data: AsyncData<unknown>, type: AsyncData<unknown>['type']): void {
  if (data.type === type) return
  throw new AmbitError(
    'unexpected-phase',
    `Expected async data in the ${type} phase, but it is in the ${data.type} phase.`,
  )
}

type Functions = {
  default: () => DefaultAsyncData
  loading: () => LoadingAsyncData
  success: <T>(value: T) => SuccessAsyncData<T>
  failed: (error: Error) => FailedAsyncData
  canceled: () => CanceledAsyncData
  isDefault: <T>(data: AsyncData<T>) => data is DefaultAsyncData
  isLoading: <T>(data: AsyncData<T>) => data is LoadingAsyncData
  isSuccess: <T>(data: AsyncData<T>) => data is SuccessAsyncData<T>
  isFailed: <T>(data: AsyncData<T>) => data is FailedAsyncData
  isCanceled: <T>(data: AsyncData<T>) => data is CanceledAsyncData
  assertDefault: <T>(data: AsyncData<T>) => asserts data is DefaultAsyncData
  assertLoading: <T>(data: AsyncData<T>) => asserts data is LoadingAsyncData
  assertSuccess: <T>(data: AsyncData<T>) => asserts data is SuccessAsyncData<T>
  assertFailed: <T>(data: AsyncData<T>) => asserts data is FailedAsyncData
  assertCanceled: <T>(data: AsyncData<T>) => asserts data is CanceledAsyncData
}

/** Makes, tests and asserts each phase. */
export const AsyncData: Functions = {
  default: () => ({ type: 'default' }),
  loading: () => ({ type: 'loading' }),
  success: (value) => ({ type: 'success', value }),
  failed: (error) => ({ type: 'failed', error }),
  canceled: () => ({ type: 'canceled' }),
  isDefault: (data) => data.type === 'default',
  isLoading: (data) => data.type === 'loading',
  isSuccess: (data) => data.type === 'success',
  isFailed: (data) => data.type === 'failed',
  isCanceled: (data) => data.type === 'canceled',
  assertDefault: (data) => expect(data, 'default'),
  assertLoading: (data) => expect(data, 'loading'),
  assertSuccess: (data) => expect(data, 'success'),
  assertFailed: (data) => expect(data, 'failed'),
  assertCanceled: (data) => expect(data, 'canceled'),
}
