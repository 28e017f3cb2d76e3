import { examples } from './examples'

const path = location.pathname.replace(/(.)\/$/, '$1')
const current = examples.find((example) => example.path === path || example.otherPaths?.includes(path))
const main = document.querySelector('main')!

for (const example of examples) {
  const link = Object.assign(document.createElement('a'), { href: example.path, textContent: example.title })
  if (example === current) link.setAttribute('aria-current', 'page')
  document.querySelector('nav')!.append(link)
}

if (current === undefined) {
  main.append(
    Object.assign(document.createElement('p'), {
      className: 'page',
      textContent: 'There is no example here.',
    }),
  )
} else {
  document.title = `${current.title} · Ambit`
  void current.load().then((example) => example.mount(main))
  const inspect = document.querySelector<HTMLButtonElement>('.inspect')!
  inspect.onclick = async () => (await import('./inspector')).toggleInspector()
}
