import { createGalleryStore } from '../shell/store'
import { LogExtern } from './domain'

export function createLoggingStore() {
  const log = (window.log = [])
  return createGalleryStore({ externs: [LogExtern.impl((line) => log.push(line))] })
}
