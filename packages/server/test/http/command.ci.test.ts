import { cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it } from 'vitest'
import { command, PACKAGE, scratchFolder } from './command'
import { codeOf, dataOf, event, eventually, receiver } from './support'

/** These commands must stop before they connect, so it leads nowhere. */
const NO_DATABASE = 'postgres:///shop?host=/dev/null'

it('runs on PGlite in a local folder, on loopback, behind a token that it makes', async () => {
  const cwd = scratchFolder()
  const first = await command([], { cwd, env: { PORT: '0' } }).listening()
  expect(first.url).toMatch(/^http:\/\/127\.0\.0\.1:/)
  await first.connect().append([event('/a', 1)])
  expect(await codeOf(first.connect({ token: 'wrong' }).lastPosition())).toBe('unauthorized')
  expect(await command(['--port', '0'], { cwd }).ended).toEqual({
    status: 1,
    output: expect.stringContaining('(folder-in-use)'),
  })
  await first.kill('SIGKILL')

  const second = await command(['--port', '0'], { cwd }).listening()
  expect(second.token).not.toBe(first.token)
  const observer = second.connect().observe('/a')[Symbol.asyncIterator]()
  expect((await observer.next()).value.data).toBe(1)
  expect((await second.kill('SIGTERM')).status).toBe(0)
  expect(existsSync(join(cwd, 'ambit-data/lock'))).toBe(false)
})

it('takes tokens and hooks from a module, and origins and webhooks from flags', async () => {
  const cwd = scratchFolder()
  const hook = await receiver()
  const config = `export default {
    tokens: [{ token: 'reader', access: 'read' }],
    beforeAppend: ({ events }) => events[0].data !== 13 || 'Unlucky.',
    store: { source: 'urn:shop' },
  }`
  writeFileSync(join(cwd, 'server.mjs'), config)
  const flags = [
    '--port=0',
    '--config',
    'server.mjs',
    '--data',
    'a b',
    '--cors',
    'https://app.example',
    '--allow-webhook',
    hook.url,
  ]
  const { url, connect, output } = await command(flags, { cwd, env: { AMBIT_TOKEN: 'chosen' } }).listening()
  const answer = await fetch(`${url}/stores/default/subscriptions`, {
    method: 'POST',
    headers: { authorization: 'Bearer chosen', origin: 'https://app.example' },
    body: JSON.stringify({ url: hook.url }),
  })
  expect(answer.headers.get('access-control-allow-origin')).toBe('https://app.example')
  expect(await codeOf(connect().append([event('/a', 13)]))).toBe('append-refused')
  await connect().append([event('/a', 1)])
  expect(await dataOf(connect({ token: 'reader' }).read('/a'))).toEqual([1])
  await eventually(hook.taken).toMatchObject([{ data: 1, source: 'urn:shop' }])
  expect(output()).not.toMatch(/chosen|Token/)
})

it.each([
  [['--help'], {}, 0, 'Usage: ambit-server'],
  [['--prot', '1'], {}, 1, "Unknown option '--prot'"],
  [['--port', '80a'], {}, 1, 'The port must be'],
  [['--kafka-relay', 'a', '--kafka-relay=b'], {}, 1, '--kafka-relay is given twice'],
  [['--config', 'a.json', '--config', 'b.json'], {}, 1, '--config is given twice'],
  [['--cors', 'https://a.example', '--cors', 'https://b.example/'], {}, 1, '--cors must be'],
  [['--allow-webhook', 'https://me:hush@a.example'], {}, 1, '--allow-webhook must be'],
  [['--kafka', '127.0.0.1:0,127.0.0.1:0'], {}, 1, '--kafka must be one host'],
  [['--data', ''], {}, 1, '--data must be'],
  [[], { AMBIT_TOKEN: 'hush\n' }, 1, 'AMBIT_TOKEN must be'],
  [[], { DATABASE_URL: 'postgres://app:hush#1@127.0.0.1:0/shop' }, 1, 'DATABASE_URL cannot be used'],
  [['--config', 'named.json'], {}, 1, 'cannot have store.name'],
  [['--config', 'bare.mjs'], {}, 1, 'It has no default export'],
  [['--config', 'absent.json'], {}, 1, 'The config "absent.json" cannot be loaded'],
  [['--config', 'broken.json'], {}, 1, 'It is not JSON'],
  [['--config', 'misspelt.json'], {}, 1, 'cannot have the field "token"'],
  [['--data', 'broken.json'], {}, 1, 'PGlite cannot open'],
  [['--kafka-relay', 'orders'], {}, 1, 'takes both a broker'],
  [['--data', 'here'], { DATABASE_URL: NO_DATABASE }, 1, 'Give one'],
  [[], { DATABASE_URL: 'mysql://root:hush@127.0.0.1' }, 1, 'DATABASE_URL must look like'],
])('answers %j with %j in plain words', async (flags, env, status, words) => {
  const cwd = scratchFolder()
  writeFileSync(join(cwd, 'broken.json'), '{ "tokens": hush }')
  writeFileSync(join(cwd, 'misspelt.json'), '\uFEFF{ "token": "hush" }')
  writeFileSync(join(cwd, 'named.json'), '{ "store": { "name": "shop" } }')
  writeFileSync(join(cwd, 'bare.mjs'), 'export const tokens = []')
  const ended = await command(flags, { cwd, env }).ended
  expect(ended).toEqual({ status, output: expect.stringContaining(words) })
  expect(ended.output).not.toMatch(/hush|\n +at /)
})

it.each([
  ['@electric-sql/pglite', [], {}],
  ['pg', [], { DATABASE_URL: NO_DATABASE }],
  ['kafkajs', ['--kafka', '127.0.0.1:0', '--kafka-relay', 'orders'], {}],
])('says to install %s when that is missing', async (missing, flags, env) => {
  const home = scratchFolder()
  for (const part of ['bin', 'dist', 'package.json'])
    cpSync(join(PACKAGE, part), join(home, part), { recursive: true })
  for (const name of [
    '@ambit/events',
    'hono',
    '@hono/node-server',
    '@electric-sql/pglite',
    'pg',
    'kafkajs',
  ]) {
    const link = join(home, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    if (name !== missing) symlinkSync(join(PACKAGE, 'node_modules', name), link)
  }
  expect(await command(flags, { env, home }).ended).toEqual({
    status: 1,
    output: expect.stringContaining(`Run: npm install ${missing} `),
  })
})
