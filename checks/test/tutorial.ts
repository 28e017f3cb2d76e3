// Follows docs/tutorial.md as it is written.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { root } from '../../scripts/packages.js'
import { run } from './outside.ts'

/** The code blocks of a Markdown text, each with the line before it. */
export function blocksOf(markdown) {
  return [...markdown.matchAll(/^(.*)\n\n```(\w+)\n([^]*?)^```$/gm)].map(([, intro, language, code]) => ({
    intro,
    language,
    code,
  }))
}

function patched(text, diff) {
  return diff.split('@@\n').reduce((text, hunk) => {
    const without = (sign) => hunk.replace(new RegExp(`^\\${sign}.*\\n`, 'gm'), '').replace(/^./gm, '')
    const [before, ...rest] = text.split(without('+'))
    if (rest.length !== 1) throw new Error(`This change fits in ${rest.length} places:\n${hunk}`)
    return before + without('-') + rest[0]
  }, text)
}

/** Runs the commands of one numbered step, and makes its files. `url` stands for the reader's clone. */
export async function followStep(app, number, url) {
  const steps = readFileSync(join(root, 'docs/tutorial.md'), 'utf8').split(/^## /m)
  for (const { intro, language, code } of blocksOf(steps.find((step) => step.startsWith(`${number}. `)))) {
    if (language === 'sh') {
      await run(app, 'sh', '-ec', code.replace('git+file:///path/to/ambit', url))
    } else {
      const file = join(app, /^(?:Create|Replace|Change) `(.+)`:$/.exec(intro)[1])
      mkdirSync(dirname(file), { recursive: true })
      writeFileSync(file, language === 'diff' ? patched(readFileSync(file, 'utf8'), code) : code)
    }
  }
}
