import { defineDomain } from '@ambit/core'

export interface Point {
  readonly x: number
  readonly y: number
}

export interface Circle extends Point {
  readonly diameter: number
}

/** The circles, with undo and redo. Each `RecordCommand` is one step. */
export const DrawingDomain = defineDomain({
  name: 'DrawingDomain',
  impl: (domain) => {
    const VersionsState = domain.state<(readonly Circle[])[]>({ name: 'VersionsState', default: [[]] })
    const IndexState = domain.state({ name: 'IndexState', default: 0 })

    const CirclesQuery = domain.query({
      name: 'CirclesQuery',
      impl: ({ get }) => get(VersionsState())[get(IndexState())]!,
    })
    const CanUndoQuery = domain.query({ name: 'CanUndoQuery', impl: ({ get }) => get(IndexState()) > 0 })
    const CanRedoQuery = domain.query({
      name: 'CanRedoQuery',
      impl: ({ get }) => get(IndexState()) < get(VersionsState()).length - 1,
    })

    const RecordCommand = domain.command({
      name: 'RecordCommand',
      impl: ({ get }, circles: readonly Circle[]) => {
        const next = get(IndexState()) + 1
        return [
          VersionsState().new([...get(VersionsState()).slice(0, next), circles]),
          IndexState().new(next),
        ]
      },
    })
    const UndoCommand = domain.command({
      name: 'UndoCommand',
      impl: ({ get }) => (get(CanUndoQuery()) ? IndexState().new(get(IndexState()) - 1) : null),
    })
    const RedoCommand = domain.command({
      name: 'RedoCommand',
      impl: ({ get }) => (get(CanRedoQuery()) ? IndexState().new(get(IndexState()) + 1) : null),
    })

    return {
      query: { CirclesQuery, CanUndoQuery, CanRedoQuery },
      command: { RecordCommand, UndoCommand, RedoCommand },
    }
  },
})
