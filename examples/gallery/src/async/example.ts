import type { Example } from '../shell/examples'

export const example: Example = {
  path: '/async',
  title: 'Async work',
  order: 5,
  load: () => import('./main'),
}
