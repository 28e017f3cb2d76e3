import type { Example } from '../shell/examples'

export const example: Example = { path: '/seats', title: 'Seats', order: 11, load: () => import('./main') }
