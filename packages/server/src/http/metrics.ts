const BOUNDS = [0.005, 0.025, 0.1, 0.5, 2.5, 10, Infinity]

/** Labels hold names of routes and stores, and statuses. None of those needs escaping, or can grow without bound. */
const labels = (values: Record<string, string | number>): string =>
  `{${Object.entries(values)
    .map(([name, value]) => `${name}="${value}"`)
    .join(',')}}`

function add(samples: Map<string, number>, key: string, amount: number): void {
  samples.set(key, (samples.get(key) ?? 0) + amount)
}

/** What one server process has done since it started. */
export class Metrics {
  private readonly requests = new Map<string, number>()
  private readonly durations = new Map<string, number>()
  private readonly appended = new Map<string, number>()
  private readonly deliveries = new Map<string, number>()

  countRequest(route: string, status: number, seconds: number): void {
    add(this.requests, labels({ route, status }), 1)
    for (const bound of BOUNDS) {
      const le = bound === Infinity ? '+Inf' : bound
      add(this.durations, `_bucket{route="${route}",le="${le}"}`, seconds <= bound ? 1 : 0)
    }
    add(this.durations, `_sum{route="${route}"}`, seconds)
    add(this.durations, `_count{route="${route}"}`, 1)
  }

  countAppend(store: string, events: number): void {
    add(this.appended, labels({ store }), events)
  }

  countDelivery(store: string, outcome: 'delivered' | 'failed'): void {
    add(this.deliveries, labels({ store, outcome }), 1)
  }

  text(openStreams: number): string {
    const { rss, heapUsed } = process.memoryUsage()
    const families = [
      ['ambit_requests_total', 'counter', 'Requests answered.', this.requests],
      ['ambit_request_duration_seconds', 'histogram', 'Time until an answer begins.', this.durations],
      ['ambit_appended_events_total', 'counter', 'Events stored through this process.', this.appended],
      ['ambit_webhook_attempts_total', 'counter', 'Requests to webhooks.', this.deliveries],
      ['ambit_open_streams', 'gauge', 'Reads, listings and observers under way.', [['', openStreams]]],
      ['process_resident_memory_bytes', 'gauge', 'Resident memory.', [['', rss]]],
      ['nodejs_heap_size_used_bytes', 'gauge', 'Heap in use.', [['', heapUsed]]],
    ] as const
    return families
      .flatMap(([name, type, help, samples]) => [
        `# HELP ${name} ${help}\n# TYPE ${name} ${type}\n`,
        ...[...samples].map(([suffix, value]) => `${name}${suffix} ${value}\n`),
      ])
      .join('')
  }
}
