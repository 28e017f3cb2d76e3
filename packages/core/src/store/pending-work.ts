/** The loads, tasks and saves that `store.settled()` waits for. */
export class PendingWork {
  private readonly work = new Set<() => void>()
  private waiters: (() => void)[] = []

  /** Returns the function that ends the work. */
  begin(): () => void {
    const end = (): void => {
      if (!this.work.delete(end) || this.work.size > 0) return
      for (const wake of this.waiters.splice(0)) wake()
    }
    this.work.add(end)
    return end
  }

  async settled(): Promise<void> {
    // Called from a listener, it must first let the queue run, in which a load may be waiting to start.
    await Promise.resolve()
    // One piece of work often ends just before it starts the next.
    while (this.work.size > 0) await new Promise<void>((resolve) => this.waiters.push(resolve))
  }

  abandon(): void {
    for (const end of this.work) end()
  }
}
