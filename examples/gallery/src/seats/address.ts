/** Where the event server is mounted on the gallery's port. */
export const SEATS_API = '/seats-api'

export const DESKS = ['east', 'west']

/** In place of a login. An app would send its user's session. */
export const tokenOf = (desk: string): string => `desk-${desk}`
