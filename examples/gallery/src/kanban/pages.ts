export const PAGES = [
  { path: '/kanban', label: 'Both', views: ['React', 'Vue'] },
  { path: '/kanban-react', label: 'React', views: ['React'] },
  { path: '/kanban-vue', label: 'Vue', views: ['Vue'] },
] as const
