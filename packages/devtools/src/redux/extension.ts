// The part of the extension's API that is used here: see docs/API/Methods.md and Arguments.md in its repository.

export interface LiftedState {
  readonly computedStates?: readonly ({ readonly state?: unknown } | null)[]
  readonly currentStateIndex?: number
}

export interface Message {
  readonly type: string
  /** The JSON text of the state to go to. */
  readonly state?: string
  readonly payload?: {
    readonly type?: string
    /** For `PAUSE_RECORDING`. */
    readonly status?: boolean
    /** For `IMPORT_STATE`. */
    readonly nextLiftedState?: LiftedState
  }
}

export interface Connection {
  init(state: unknown): void
  /** With `null` for the action, the state is a whole history. */
  send(action: unknown, state: unknown): void
  subscribe(listener: (message: Message) => void): unknown
  unsubscribe(): void
  error(message: string): void
}

/** A commit is a fact and not a function of the state, so it cannot be skipped, reordered or sent from the monitor. */
const FEATURES = { pause: true, export: true, import: 'custom', jump: true }

export function connect(name: string, maxAge: number): Connection | undefined {
  const { __REDUX_DEVTOOLS_EXTENSION__: extension } = globalThis as {
    __REDUX_DEVTOOLS_EXTENSION__?: { connect(options: object): Connection }
  }
  return extension?.connect({ name, maxAge, features: { ...FEATURES } })
}
