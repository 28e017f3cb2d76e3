import type { Issues } from '../issue'
import type { Result } from '../result'

/** One thing that an application does. A failure that callers should handle is in the `Result`; any other throws. */
export interface UseCase<Input, Output, Failure = Issues> {
  execute(input: Input): Promise<Result<Output, Failure>>
}
