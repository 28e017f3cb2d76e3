export const PAGES = [
  { path: '/todos-react', label: 'React', views: ['React'], about: 'The domains, under a React view.' },
  { path: '/todos-vue', label: 'Vue', views: ['Vue'], about: 'The same domains, under a Vue view.' },
  {
    path: '/todos-both',
    label: 'Both',
    views: ['React', 'Vue'],
    about: 'Two frameworks on one store: change either list, and the other follows.',
  },
] as const
