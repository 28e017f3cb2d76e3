export interface Example {
  readonly path: string
  readonly title: string
  readonly load: () => Promise<{ mount(container: HTMLElement): void }>
}

/** To add an example, give it a folder with a `main` that exports `mount`, and a line here. */
export const examples: readonly Example[] = [
  { path: '/', title: 'City explorer', load: () => import('../explorer/main') },
  { path: '/counter', title: 'Counter', load: () => import('../counter/main') },
]
