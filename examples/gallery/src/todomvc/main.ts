import { indexedDbStorage, StorageExtern } from '@ambit/persist'
import { fromEvent, map, startWith } from 'rxjs'
import { element } from '../shell/element'
import { createGalleryStore } from '../shell/store'
import { listenForUndoKeys } from '../shell/undo-keys'
import { HashExtern } from './domains/filter'
import { TodosDomain } from './domains/todos'
import { PAGES } from './pages'
import './todomvc.css'

// A page loads only the frameworks that it shows.
const VIEWS = { React: () => import('./react/mount'), Vue: () => import('./vue/mount') }

export function mount(container: HTMLElement): void {
  const page = PAGES.find(({ path }) => location.pathname.startsWith(path)) ?? PAGES[0]
  const hashes = fromEvent(window, 'hashchange').pipe(
    startWith(null),
    map(() => location.hash),
  )
  const store = createGalleryStore({
    name: 'todomvc',
    externs: [HashExtern.impl(hashes), StorageExtern.impl(indexedDbStorage('ambit-todomvc'))],
  })
  // The todos load while the views do.
  store.igniteDomain(TodosDomain())
  listenForUndoKeys(store, store.getDomain(TodosDomain()).command)

  const links = PAGES.map(({ path, label }) =>
    element('a', { href: path, ariaCurrent: path === page.path ? 'page' : null }, label),
  )
  const views = page.views.map((name) => {
    const root = element('div', {})
    void VIEWS[name]().then((view) => view.mount(root, store))
    return element('section', { ariaLabel: name }, element('h2', {}, name), root)
  })
  container.append(
    element(
      'div',
      { className: 'page todomvc' },
      element(
        'header',
        {},
        element('h1', {}, 'TodoMVC'),
        element('nav', { className: 'todo-links', ariaLabel: 'Frameworks' }, ...links),
      ),
      element('p', { className: 'muted' }, page.about),
      element('div', { className: 'todo-views' }, ...views),
      element(
        'p',
        { className: 'muted' },
        'To edit a todo, double-click it or press Enter on it. The list is saved in this browser: reload the page, or open it in a second tab.',
      ),
    ),
  )
}
