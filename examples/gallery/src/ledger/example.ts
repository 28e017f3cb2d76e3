import type { Example } from '../shell/examples'

export const example: Example = { path: '/ledger', title: 'Ledger', order: 10, load: () => import('./main') }
