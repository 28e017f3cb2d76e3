export const SYNC_PATH = '/kanban-sync'

/** A room's name is also that of its file. */
export function isRoomName(name: string): boolean {
  return /^[a-z\d-]{1,40}$/.test(name)
}
