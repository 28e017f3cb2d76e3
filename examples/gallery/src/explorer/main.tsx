import { createStore } from '@ambit/core'
import { mountReact } from '../shell/mount-react'
import { CitySourceExtern } from './domains/loader'
import { fetchCities } from './fetch-cities'
import { Explorer } from './view/Explorer'
import './view/explorer.css'

export function mount(container: HTMLElement): void {
  mountReact(
    container,
    <Explorer />,
    createStore({ name: 'explorer', externs: [CitySourceExtern.impl(fetchCities)] }),
  )
}
