import type { Example } from '../shell/examples'

export const example: Example = {
  path: '/checkout',
  title: 'Checkout',
  order: 9,
  load: () => import('./main'),
}
