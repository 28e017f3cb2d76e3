import { type Action, AmbitError, type DomainContext, type Extern } from '@ambit/core'
import { Observable } from 'rxjs'
import * as Y from 'yjs'
import type { RemeshDomainContext } from '../domain/context'
import { assertFunction, type RemeshAction, type RemeshCommandContext } from '../handles/common'
import { RemeshExtern } from '../handles/extern'
import { fits, read, storable, write } from './layout'

/** The document to share through, or `null` for none. */
export type YjsExternValue = { doc: Y.Doc } | null

/** Makes another extern like `RemeshYjsExtern`, for a store with several documents. */
export function createYjsExtern(): RemeshExtern<YjsExternValue> {
  return RemeshExtern<YjsExternValue>({ default: null })
}

/** Gives `RemeshYjs` its document. In a store without one, it does nothing. */
export const RemeshYjsExtern: RemeshExtern<YjsExternValue> = /* @__PURE__ */ createYjsExtern()

/** What `RemeshYjs` takes. */
export type RemeshYjsOptions<T> = {
  /** The name of the top-level `Y.Map` or `Y.Array`. */
  key: string
  dataType: 'object' | 'array'
  /** Reads the value to share. It is followed as a query is. */
  onSend: (context: RemeshCommandContext) => T
  /** Gives the action that puts the document's value in the state. */
  onReceive: (context: RemeshCommandContext, value: T) => RemeshAction
  /** `RemeshYjsExtern`, if left out. */
  extern?: Extern<YjsExternValue>
}

/** Keeps a value and a Yjs document alike while the domain is ignited. Nothing is written before the first local change. */
export function RemeshYjs<T extends object>(domain: RemeshDomainContext, options: RemeshYjsOptions<T>): void {
  if (typeof options?.key !== 'string' || !['object', 'array'].includes(options.dataType))
    throw new AmbitError(
      'invalid-options',
      "RemeshYjs needs a string as `key`, and 'object' or 'array' as `dataType`.",
    )
  const { key, dataType, onSend, onReceive, extern = RemeshYjsExtern } = options
  const label = `RemeshYjs(${JSON.stringify(key)})` as const
  assertFunction(onSend, 'onSend', label)
  assertFunction(onReceive, 'onReceive', label)
  const doc = domain.getExtern(extern)?.doc
  if (doc === undefined) return
  // The layout is written with this copy's classes, which a document of another copy of Yjs would not know.
  if (!(doc instanceof Y.Doc))
    throw new AmbitError(
      'invalid-options',
      `${label} needs a Y.Doc as the extern's \`doc\`. Check that Yjs is installed once.`,
    )

  const ambit = domain as unknown as DomainContext
  const shared = dataType === 'array' ? doc.getArray<unknown>(key) : doc.getMap<unknown>(key)
  // One that was emptied is not blank: peers meant it to be empty.
  const isBlank = (): boolean => shared._start === null && shared._map.size === 0

  const SendQuery = domain.query({
    name: `${label}.SendQuery`,
    inspectable: false,
    impl: (context) => onSend(context),
  })
  const ReceivedEvent = domain.event({
    name: `${label}.ReceivedEvent`,
    inspectable: false,
    impl: ({ get }) => get(SendQuery()),
  })
  const ReceiveCommand = domain.command({
    name: `${label}.ReceiveCommand`,
    impl: (context, value: T) => [onReceive(context, value), ReceivedEvent()],
  })
  const receive = (): Action => (isBlank() ? null : ReceiveCommand(read(shared) as T))
  // Or the defaults would be written over everyone's data.
  ambit.onReset(() => receive() ?? ReceivedEvent())

  domain.effect({
    name: `${label}.SyncEffect`,
    impl: ({ fromEvent, fromQuery }) =>
      new Observable<Action>((subscriber) => {
        /** The value that the document was last known to agree with. */
        let base: T | undefined
        function share(value: T): void {
          if (value === base) return
          try {
            if (!fits(shared, value))
              throw new AmbitError('invalid-options', `${label} needs onSend to return an ${dataType}.`)
            const [next, before] = [storable(value, label), isBlank() ? undefined : base]
            base = value
            doc!.transact(() => write(shared, next, before), subscriber)
          } catch (error) {
            ambit.report(error, label)
          }
        }
        const onChange = (_: unknown, { origin }: Y.Transaction): void => {
          if (origin !== subscriber) subscriber.next(receive())
        }

        subscriber.add(fromEvent(ReceivedEvent).subscribe((value) => (base = value)))
        subscriber.add(fromQuery(SendQuery()).subscribe(share))
        shared.observeDeep(onChange)
        subscriber.next(receive())
        return () => shared.unobserveDeep(onChange)
      }),
  })
}
