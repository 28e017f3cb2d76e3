/** Listeners that may come and go while they are being told. */
export class Listeners<T> {
  /** In the order of their ids. */
  private readonly entries = new Map<number, (value: T) => void>()
  private nextId = 0

  get size(): number {
    return this.entries.size
  }

  /** Returns the function that removes the listener, and says whether it was still there. */
  add(listener: (value: T) => void): () => boolean {
    const id = this.nextId++
    this.entries.set(id, listener)
    return () => this.entries.delete(id)
  }

  /** A listener that is removed meanwhile is not told, and one that is added meanwhile waits for the next value. */
  tell(value: T, onError: (error: unknown) => void): void {
    const end = this.nextId
    for (const [id, listener] of this.entries) {
      if (id >= end) break
      try {
        listener(value)
      } catch (error) {
        onError(error)
      }
    }
  }
}
