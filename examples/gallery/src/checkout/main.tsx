import { StorageExtern, webStorage } from '@ambit/persist'
import { mountReact } from '../shell/mount-react'
import { createGalleryStore } from '../shell/store'
import { LocaleExtern } from './domains/form'
import { Checkout } from './view/Checkout'
import './view/checkout.css'

export function mount(container: HTMLElement): void {
  const externs = [
    StorageExtern.impl(webStorage('ambit-checkout')),
    // Amounts are read in the locale that they are shown in.
    LocaleExtern.impl(new Intl.NumberFormat().resolvedOptions().locale),
  ]
  mountReact(container, <Checkout />, createGalleryStore({ externs }))
}
