import { Remesh } from 'remesh'

export type Catalogue = {
  essentials: () => Promise<string[]>
  search: (text: string) => Promise<string[]>
}

export const CatalogueExtern = Remesh.extern<Catalogue>({
  default: { essentials: () => Promise.resolve([]), search: () => Promise.resolve([]) },
})

const THINGS = ['Socks', 'Soap', 'Sun cream', 'Sunglasses', 'Tent', 'Torch', 'Towel']

/** Stands in for a server. A shorter text takes longer, so answers come out of order. */
export const slowCatalogue: Catalogue = {
  essentials: () => Promise.resolve(['Passport', 'Tickets']),
  async search(text) {
    await new Promise((resolve) => setTimeout(resolve, 300 / text.length))
    if (/\d/.test(text)) throw new Error('Search for letters only.')
    return THINGS.filter((thing) => thing.toLowerCase().startsWith(text.toLowerCase()))
  },
}
