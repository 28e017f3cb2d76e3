import { element } from '../shell/element'
import { isRoomName } from './address'
import { createClient } from './client'
import { followFocus, listenForDrags, listenForKeys } from './gestures'
import { PAGES } from './pages'
import './kanban.css'

// A page loads only the frameworks that it shows.
const VIEWS = { React: () => import('./react/mount'), Vue: () => import('./vue/mount') }
const ANIMALS = ['Otter', 'Heron', 'Lynx', 'Newt', 'Finch', 'Ibex', 'Koala', 'Tapir', 'Wren', 'Gecko']

export function mount(container: HTMLElement): void {
  const page = PAGES.find(({ path }) => location.pathname.replace(/\/$/, '') === path) ?? PAGES[0]
  const room = new URLSearchParams(location.search).get('room') ?? 'board'
  if (!isRoomName(room)) {
    const problem = "A room's name has up to 40 small letters, digits and hyphens."
    return container.append(element('p', { className: 'page', role: 'alert' }, problem))
  }

  const first = Math.floor(Math.random() * ANIMALS.length)
  const clients = page.views.map((view, index) => {
    const name = ANIMALS[(first + index) % ANIMALS.length]!
    const store = createClient(room, view)
    const root = element('section', { className: 'card kanban-client', ariaLabel: view, tabIndex: -1 })
    listenForDrags(root, store)
    listenForKeys(root, store)
    followFocus(root, store, name)
    void VIEWS[view]().then(({ mount }) => mount(root, store, name))
    return root
  })
  const links = PAGES.map(({ path, label }) =>
    element('a', { href: path + location.search, ariaCurrent: path === page.path ? 'page' : null }, label),
  )
  container.append(
    element(
      'div',
      { className: 'page kanban' },
      element(
        'header',
        {},
        element('h1', {}, 'Kanban'),
        element('nav', { ariaLabel: 'Frameworks' }, ...links),
      ),
      element(
        'p',
        { className: 'muted' },
        'Each board is a client of its own, and so is each tab. They meet on a WebSocket server. The arrow keys move a card by its handle too.',
      ),
      ...clients,
    ),
  )
}
