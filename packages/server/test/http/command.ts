import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { httpEventStore } from '@ambit/events'
import { onTestFinished } from 'vitest'

export const PACKAGE = fileURLToPath(new URL('../..', import.meta.url))

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'ambit-server-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** Runs the built `ambit-server`, with none of this process's environment. It ends with the test. */
export function command(args, { env = {}, cwd = scratchFolder(), home = PACKAGE } = {}) {
  const child = spawn(process.execPath, [join(home, 'bin/command.js'), ...args], { env, cwd })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  const ended = once(child, 'close').then(([status]) => ({ status, output }))
  const kill = (signal) => (child.kill(signal), ended)
  onTestFinished(() => kill('SIGKILL').then(() => undefined))

  async function listening() {
    const failed = ended.then(() => Promise.reject(new Error(output)))
    while (!output.includes('Listening on')) await Promise.race([once(child.stdout, 'data'), failed])
    const url = /Listening on (\S+)/.exec(output)[1]
    const token = env.AMBIT_TOKEN ?? /Token: (\S+)/.exec(output)?.[1]
    const connect = (options = {}) => {
      const events = httpEventStore(url, { token, ...options })
      onTestFinished(events.close)
      return events
    }
    return { url, token, connect, kill, output: () => output }
  }
  return { ended, listening, kill }
}
