import type { Example } from '../shell/examples'

export const example: Example = { path: '/7guis', title: '7GUIs', order: 4, load: () => import('./main') }
