export interface Example {
  readonly path: string
  /** Further pages under the same menu entry. */
  readonly otherPaths?: readonly string[]
  readonly title: string
  /** Its place in the menu. */
  readonly order: number
  readonly load: () => Promise<{ mount(container: HTMLElement): void }>
}

/** An example joins the gallery by having an `example.ts` in its folder. */
export const examples = Object.values(
  import.meta.glob<Example>('../*/example.ts', { eager: true, import: 'example' }),
).sort((a, b) => a.order - b.order)
