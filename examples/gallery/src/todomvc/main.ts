import { createStore } from '@ambit/core'
import { fromEvent, map, startWith } from 'rxjs'
import { HashExtern } from './domains/filter'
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
  const store = createStore({ externs: [HashExtern.impl(hashes)] })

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
      element('p', { className: 'muted' }, 'To edit a todo, double-click it or press Enter on it.'),
    ),
  )
}

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElement {
  const made = Object.assign(document.createElement(tag), properties)
  made.append(...children)
  return made
}
