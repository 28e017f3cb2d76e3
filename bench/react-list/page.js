// Runs in Chromium. A step ends when React has updated the DOM, so layout and paint, which are the same for all, are left out.
import { createElement } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { measure } from '../measure.js'
import { randomInts } from '../random.js'
import { libraries } from './libraries.js'

const CHECKED_STEPS = 20

globalThis.measureList = (library, size) => {
  const rows = Array.from({ length: size }, (_, id) => ({ id, title: `Row ${id}` }))
  const { provide, Row, rename } = libraries[library](rows)
  const list = createElement(
    'ul',
    null,
    rows.map(({ id }) => createElement(Row, { key: id, id })),
  )
  flushSync(() => createRoot(document.body.appendChild(document.createElement('div'))).render(provide(list)))

  const random = randomInts(1)
  const everyTenth = rows.map(({ id }) => id).filter((id) => id % 10 === 0)
  let edits = 0
  const edit = (ids) => flushSync(() => rename(ids, `Edit ${++edits}`))
  const steps = Object.entries({
    'one row': () => edit([random(size)]),
    'every tenth row': () => edit(everyTenth),
  })
  const checksums = steps.map(([, step]) => {
    for (let index = 0; index < CHECKED_STEPS; index++) step()
    if (!document.body.textContent.includes(`Edit ${edits}`)) throw new Error(`${library} did not render.`)
    return document.body.textContent
  })
  return Object.fromEntries(
    steps.map(([name, step], index) => [name, { checksum: checksums[index], value: measure(step) }]),
  )
}
