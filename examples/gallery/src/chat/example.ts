import type { Example } from '../shell/examples'

export const example: Example = { path: '/chat', title: 'Chat', order: 8, load: () => import('./main') }
