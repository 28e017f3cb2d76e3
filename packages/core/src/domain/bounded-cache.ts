/** How many idle entries may gather before the running code yields. */
const BURST_SIZE = 10_000
/** How many are kept afterwards. */
const RESTING_SIZE = 1_000

/** A map that keeps every entry in use, and of the idle ones only those that were asked for most recently. */
export class BoundedCache<Value> {
  private readonly entries = new Map<unknown, Value>()
  /** The keys of the idle entries, oldest first. */
  private readonly idle = new Set<unknown>()
  private limit = BURST_SIZE
  private trimPlanned = false

  constructor(
    /** Hears of an idle entry that is about to go, and may keep it by returning false. */
    private readonly release: (value: Value) => boolean = () => true,
  ) {}

  get(key: unknown): Value | undefined {
    if (this.idle.size > 0 && this.idle.delete(key)) this.idle.add(key)
    return this.entries.get(key)
  }

  values(): Iterable<Value> {
    return this.entries.values()
  }

  /** Adds an entry, as an idle one. */
  add(key: unknown, value: Value): void {
    if (this.idle.size >= this.limit) this.trim(BURST_SIZE / 2)
    this.entries.set(key, value)
    this.setInUse(key, value, false)
  }

  /** A value that was dropped but is still referred to gets its place back when it is used, unless another is. */
  setInUse(key: unknown, value: Value, inUse: boolean): void {
    if (inUse) {
      if (this.idle.delete(key) || !this.entries.has(key)) this.entries.set(key, value)
    } else if (this.entries.get(key) === value) {
      this.idle.add(key)
      if (this.idle.size > RESTING_SIZE && !this.trimPlanned) this.planTrim()
    }
  }

  /** Drops an entry that is in use. */
  delete(key: unknown, value: Value): void {
    if (this.entries.get(key) === value) this.entries.delete(key)
  }

  private planTrim(): void {
    this.trimPlanned = true
    void Promise.resolve().then(() => {
      this.trimPlanned = false
      this.trim(RESTING_SIZE)
    })
  }

  private trim(size: number): void {
    let excess = this.idle.size - size
    for (const key of this.idle) {
      if (excess-- <= 0) break
      if (!this.release(this.entries.get(key)!)) continue
      this.idle.delete(key)
      this.entries.delete(key)
    }
    // Entries that refused to go must not make every later `add` try again.
    this.limit = Math.max(BURST_SIZE, this.idle.size * 2)
  }
}
