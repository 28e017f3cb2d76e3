import { defineConfig } from 'vitepress'
import { entries } from '../../scripts/packages.js'

const pages = (titles) => Object.entries(titles).map(([name, text]) => ({ text, link: `/${name}` }))

const sections = {
  Start: {
    install: 'Installing',
    tutorial: 'Tutorial',
    comparison: 'Compared with others',
    promises: 'Promises',
  },
  Core: {
    concepts: 'Concepts',
    transactions: 'Transactions',
    collections: 'Collections',
    async: 'Async work',
    modules: 'Modules',
    testing: 'Testing',
  },
  Views: {
    react: 'React',
    vue: 'Vue',
    objects: 'Class-based objects',
    'server-rendering': 'Server rendering',
    snapshots: 'Snapshots',
  },
  Extensions: {
    history: 'Undo and redo',
    storage: 'Storage',
    collaboration: 'Collaboration',
    logger: 'Logger',
    devtools: 'Devtools',
    extending: 'Writing your own',
  },
  'Models and events': {
    ddd: 'DDD building blocks',
    values: 'Ready-made values',
    'event-sourcing': 'Event sourcing',
    'event-stores': 'Event stores',
    postgres: 'PostgreSQL',
    server: 'The server',
  },
  More: {
    remesh: 'Coming from Remesh',
    errors: 'Error codes',
    performance: 'Performance',
    architecture: 'Architecture',
  },
}

export default defineConfig({
  title: 'Ambit',
  description: 'Business logic as domains, on a transactional, incremental store',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  ignoreDeadLinks: 'localhostLinks',
  themeConfig: {
    nav: pages({ tutorial: 'Tutorial', concepts: 'Guides', 'reference/': 'API reference' }),
    search: { provider: 'local' },
    outline: [2, 3],
    sidebar: {
      '/': Object.entries(sections).map(([text, titles]) => ({ text, items: pages(titles) })),
      '/reference/': entries.map(({ specifier }) => ({
        text: specifier,
        link: `/reference/${specifier.replaceAll('/', '.')}`,
      })),
    },
  },
})
