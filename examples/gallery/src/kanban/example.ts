import type { Example } from '../shell/examples'
import { PAGES } from './pages'

const [first, ...others] = PAGES

export const example: Example = {
  path: first.path,
  otherPaths: others.map((page) => page.path),
  title: 'Kanban',
  order: 6,
  load: () => import('./main'),
}
