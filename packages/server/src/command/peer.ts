import { AmbitError } from '@ambit/events/backend'

/** Loads a driver that the package does not bring along. */
export async function peer<Module>(name: string, need: string, load: () => Promise<Module>): Promise<Module> {
  try {
    return await load()
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException
    if (!code?.endsWith('MODULE_NOT_FOUND') || !message.includes(`'${name}'`)) throw cause
    throw new AmbitError('missing-package', `${need} takes the package ${name}. Run: npm install ${name}`, {
      cause,
    })
  }
}
