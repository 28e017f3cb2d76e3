import { readFile } from 'node:fs/promises'
import { pathToFileURL } from 'node:url'
import { AmbitError } from '@ambit/events/backend'
import type { KafkaConfig } from 'kafkajs'
import { ANYTHING, checkShape, listOf, OBJECT, quote, TEXT } from '../checks'
import type { EventServerOptions } from '../http/server'
import type { PostgresEventStoreOptions } from '../postgres'

export interface Config extends Omit<EventServerOptions, 'stores'> {
  readonly store?: Omit<PostgresEventStoreOptions, 'name'>
  readonly kafka?: KafkaConfig
}

async function load(file: string): Promise<unknown> {
  if (!file.endsWith('.json')) {
    const module = (await import(pathToFileURL(file).href)) as { default?: unknown }
    if (!('default' in module)) throw new Error('It has no default export')
    return module.default
  }
  const text = await readFile(file, 'utf8')
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''))
  } catch {
    // The parser's own message quotes the text, which holds tokens.
    throw new Error('It is not JSON')
  }
}

/** What the command itself reads is checked here, and the rest by `createEventServer`. */
export async function configOf(file: string | undefined): Promise<Config> {
  if (file === undefined) return {}
  const config = await load(file).catch((cause: unknown) => {
    const message = `The config ${quote(file)} cannot be loaded. ${cause instanceof Error ? cause.message : String(cause)}.`
    throw new AmbitError('invalid-options', message, { cause })
  })
  const own = { tokens: listOf(OBJECT), cors: listOf(TEXT), webhooks: OBJECT, store: OBJECT, kafka: OBJECT }
  const passed = { authenticate: ANYTHING, beforeAppend: ANYTHING, limits: ANYTHING, onError: ANYTHING }
  checkShape(config, `The config in ${quote(file)}`, {}, { ...own, ...passed })
  const { store = {} } = config as Config
  if ('name' in store)
    throw new AmbitError(
      'invalid-options',
      `The config in ${quote(file)} cannot have store.name: a server has many stores, and each client names its own.`,
    )
  return config as Config
}
