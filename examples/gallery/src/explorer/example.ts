import type { Example } from '../shell/examples'

export const example: Example = { path: '/', title: 'City explorer', order: 1, load: () => import('./main') }
