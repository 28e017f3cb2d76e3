import { defineExtern } from '@ambit/core'

/** Asks the gallery's server. An answer that is not a success is thrown, with the server's reason. */
async function request(path: string, init: RequestInit): Promise<Response> {
  const response = await fetch(`/api${path}`, init)
  if (response.ok) return response
  const body = (await response.json().catch(() => ({}))) as { reason?: string }
  throw new Error(body.reason ?? `The server answered ${response.status}.`)
}

export const HttpExtern = defineExtern({ default: request })
