import { defineDomain, task } from '@ambit/core'
import { HttpExtern } from './http'

export const DownloadDomain = defineDomain({
  name: 'DownloadDomain',
  impl: (domain) => {
    const request = domain.getExtern(HttpExtern)

    /** Its progress is from 0 to 1, and its result the file. */
    const DownloadCommand = task(domain, {
      name: 'DownloadCommand',
      mode: 'exhaust',
      run: async ({ signal, progress }) => {
        const { headers, body } = await request('/download', { signal })
        const total = Number(headers.get('Content-Length'))
        let received = 0
        const counter = new TransformStream<Uint8Array, Uint8Array>({
          transform(part, output) {
            progress((received += part.length) / total)
            output.enqueue(part)
          },
        })
        return new Response(body!.pipeThrough(counter)).blob()
      },
    })

    return {
      query: { StatusQuery: DownloadCommand.status },
      command: { DownloadCommand, CancelCommand: DownloadCommand.cancel },
    }
  },
})
