// The hot reloading test copies this folder into a copy of the gallery, and edits it there.
export const example = { path: '/stock', title: 'Stock', order: 0, load: () => import('./main') }
