// A throwaway PostgreSQL on loopback, for tests and benchmarks. It runs the programs that Debian installs.
import { type ChildProcess, execFile, execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'

const DEBIAN = '/usr/lib/postgresql'

export interface Postgres {
  /** Of the database `postgres`, as its superuser. It stays the same across restarts. */
  readonly url: string
  /** Takes the server down: by default cleanly, with `crash` as a power cut would. The data stays. */
  halt(options?: { crash?: boolean }): Promise<void>
  /** Halts the server if it runs, and resolves when it takes connections again. */
  restart(options?: { crash?: boolean }): Promise<void>
  /** Ends the server, and removes its data. */
  stop(): Promise<void>
}

function findPrograms(): string {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => Number(b) - Number(a)) : []
  const folders = [
    ...versions.map((version) => join(DEBIAN, version, 'bin')),
    ...(process.env.PATH?.split(delimiter) ?? []),
  ]
  const folder = folders.find((path) => existsSync(join(path, 'initdb')))
  if (folder === undefined) throw new Error('Install PostgreSQL (on Debian: apt-get install postgresql).')
  return folder
}

/** PostgreSQL does not run as root, so root runs it as the account that the package made for it. */
function findAccount(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined
  const idOf = (flag: string): number => Number(execFileSync('id', [flag, 'postgres'], { encoding: 'utf8' }))
  return { uid: idOf('-u'), gid: idOf('-g') }
}

async function findFreePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

export async function startPostgres(): Promise<Postgres> {
  const programs = findPrograms()
  const account = findAccount()
  const data = mkdtempSync(join(tmpdir(), 'ambit-postgres-'))
  if (account) chownSync(data, account.uid, account.gid)
  const options = { ...account, cwd: data }
  const port = await findFreePort()
  let server: ChildProcess | undefined
  const abandon = (): void => void server?.kill('SIGQUIT')

  function start(): Promise<void> {
    const settings = ['listen_addresses=127.0.0.1', `port=${port}`, 'unix_socket_directories=']
    const child = spawn(
      join(programs, 'postgres'),
      ['-D', data, ...settings.flatMap((setting) => ['-c', setting])],
      {
        ...options,
        stdio: ['ignore', 'ignore', 'pipe'],
      },
    )
    server = child
    return new Promise((resolve, reject) => {
      let log = ''
      child.stderr.on('data', (chunk: Buffer) => {
        log = log.slice(-4000) + chunk.toString()
        if (log.includes('ready to accept connections')) resolve()
      })
      child.on('error', reject).on('exit', () => reject(new Error(`PostgreSQL did not start:\n${log}`)))
    })
  }

  async function halt({ crash = false } = {}): Promise<void> {
    if (server === undefined || server.exitCode !== null || server.signalCode !== null) return
    server.kill(crash ? 'SIGQUIT' : 'SIGINT')
    await once(server, 'exit')
  }

  async function stop(): Promise<void> {
    await halt({ crash: true })
    process.off('exit', abandon)
    rmSync(data, { recursive: true, force: true })
  }

  process.on('exit', abandon)
  try {
    const flags = ['--username=postgres', '--auth=trust', '--encoding=UTF8', '--locale=C', '--no-sync']
    await promisify(execFile)(join(programs, 'initdb'), ['-D', data, ...flags], options)
    await start()
  } catch (error) {
    await stop()
    throw error
  }
  return {
    url: `postgres://postgres@127.0.0.1:${port}/postgres`,
    halt,
    restart: (how) => halt(how).then(start),
    stop,
  }
}
