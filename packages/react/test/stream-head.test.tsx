import { createStore } from '@ambit/core'
import { createServerStream } from '@ambit/react/stream'
import { renderToStaticMarkup } from 'react-dom/server'
import { expect, it } from 'vitest'

async function* piece(html) {
  yield await Promise.resolve(new TextEncoder().encode(html))
}

it.each([
  ['script', '</head><b id="forged">'],
  ['script', '<body><b id="forged">'],
  ['style', '/* </head> */'],
  ['noscript', '<!-- <body> -->'],
])('puts the first script after a %s of the head that holds %s', async (Tag, text) => {
  const shell = renderToStaticMarkup(
    <html>
      <head>
        <Tag dangerouslySetInnerHTML={{ __html: text }} />
      </head>
      <body />
    </html>,
  )
  const html = await new Response(createServerStream(createStore()).inject(piece(shell))).text()
  const page = new DOMParser().parseFromString(html, 'text/html')
  const [own, injected] = page.head.children
  expect([own.innerHTML, page.body.innerHTML]).toEqual([text, ''])
  expect(injected.textContent).toContain('ambit-snapshot')
})
