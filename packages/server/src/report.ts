/** Passes faults to `onError`, by default the console, and never throws. */
export function reporterOf(onError = (error: unknown) => console.error(error)): (error: unknown) => void {
  return (error) => {
    try {
      onError(error)
    } catch (failure) {
      console.error(failure)
    }
  }
}
