import { join } from 'node:path'
import { getRequestListener } from '@hono/node-server'
import { type Plugin, type PreviewServer, runnerImport, type ViteDevServer } from 'vite'
import { SEATS_API } from '../src/seats/address.ts'
import type * as BoxOffice from './box-office.ts'

/** The event server of the seat booking, on the gallery's port. It starts at its first request. */
export function seats(): Plugin {
  let opening: ReturnType<typeof BoxOffice.openBoxOffice> | undefined

  function serve({ middlewares, config }: ViteDevServer | PreviewServer): void {
    async function open(port: number | undefined): ReturnType<typeof BoxOffice.openBoxOffice> {
      // Through Vite, which finds the packages' sources: the gallery needs no build.
      const file = join(config.root, 'server/box-office.ts')
      const { module } = await runnerImport<typeof BoxOffice>(file, {
        root: config.root,
        resolve: { alias: config.resolve.alias },
      })
      // A folder for each port, since two galleries must not share one. A browser keeps an outbox for each port too.
      return module.openBoxOffice(
        join(process.env.SEATS_DIR ?? join(config.root, 'node_modules/.seats'), String(port)),
      )
    }

    const listener = getRequestListener(
      async (request, { incoming: { socket } }) => {
        // The desks' tokens are no secret, so other machines are kept out even under `vite --host`.
        if (!/^(::1$|(::ffff:)?127\.)/.test(socket.remoteAddress ?? ''))
          return new Response(null, { status: 403 })
        return (await (opening ??= open(socket.localPort))).fetch(request)
      },
      {
        overrideGlobalObjects: false,
        errorHandler(error) {
          config.logger.error(`The server of the seat booking failed: ${String(error)}`)
          return new Response(null, { status: 500 })
        },
      },
    )
    middlewares.use(SEATS_API, (request, response) => void listener(request, response))
  }

  return {
    name: 'seats',
    configureServer: serve,
    configurePreviewServer: serve,
    closeBundle: async () => (await opening?.catch(() => undefined))?.close(),
  }
}
