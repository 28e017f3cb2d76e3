export const note = (subject, data = null) => ({ subject, type: 'noted', data })
export const code = (code) => ({ name: 'AmbitError', code })
export const makeKeys = () => crypto.subtle.generateKey('Ed25519', true, ['sign', 'verify'])

export async function collect(items, count = Infinity) {
  const all = []
  for await (const item of items) if (all.push(item) >= count) break
  return all
}

export const everything = (store, options = {}) => collect(store.read('/', { recursive: true, ...options }))
