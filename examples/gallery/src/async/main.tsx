import { mountReact } from '../shell/mount-react'
import './view/async.css'
import { Download } from './view/Download'
import { Search } from './view/Search'
import { Trips } from './view/Trips'

export function mount(container: HTMLElement): void {
  mountReact(
    container,
    <div className="page async">
      <h1>Async work</h1>
      <p className="muted">These talk to the gallery's own server, which is slow on purpose.</p>
      <Search />
      <Trips />
      <Download />
      <p className="muted">
        Cities from <a href="https://www.geonames.org/">GeoNames</a>, under{' '}
        <a href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</a>
      </p>
    </div>,
  )
}
