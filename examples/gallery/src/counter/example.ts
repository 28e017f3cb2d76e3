import type { Example } from '../shell/examples'

export const example: Example = { path: '/counter', title: 'Counter', order: 2, load: () => import('./main') }
