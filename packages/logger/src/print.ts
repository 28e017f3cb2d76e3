import type { Block, Line, Tone } from './layout'
import type { LoggerOptions } from './options'

/** The parts of Node's `process` that tell where the output goes. */
interface Process {
  readonly type?: string
  readonly versions?: { readonly node?: string }
  readonly env?: Record<string, string | undefined>
  readonly stdout?: { readonly isTTY?: boolean }
}

const ANSI: Record<Tone, string> = {
  command: '34',
  event: '35',
  state: '32',
  rollback: '31',
  query: '36',
  domain: '33',
  strong: '1',
  muted: '2',
  plain: '',
}

/** Middle tones, which can be read on a light console and on a dark one. */
const CSS: Partial<Record<Tone, string>> = {
  command: '#3b82f6',
  event: '#b45ef0',
  state: '#16a06a',
  rollback: '#e5484d',
  query: '#0e9bb0',
  domain: '#c27d0a',
  muted: '#858585',
}

export function textOf({ title, lines }: Block, colored = false): string {
  const lineText = ({ spans }: Line): string =>
    spans
      .map(([tone, text]) => (colored && ANSI[tone] ? `\x1b[${ANSI[tone]}m${text}\x1b[0m` : text))
      .join(' ')
  return [title, ...lines].map(lineText).join('\n  ')
}

/** Prints to a browser's console as groups, and elsewhere as indented lines. */
export function consolePrinter(options: LoggerOptions): (block: Block) => void {
  const { process } = globalThis as { process?: Process }
  // The windows of Electron have a `process` too.
  if (process?.versions?.node === undefined || process.type === 'renderer') return browserPrinter(options)
  const colored = typeof options.colors === 'boolean' ? options.colors : wantsColors(process)
  return (block) => console.log('%s', textOf(block, colored))
}

function wantsColors({ env = {}, stdout }: Process): boolean {
  if (env.FORCE_COLOR !== undefined) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false'
  return stdout?.isTTY === true && !env.NO_COLOR && env.TERM !== 'dumb'
}

function browserPrinter({ collapsed = true, colors = true }: LoggerOptions): (block: Block) => void {
  const palette: typeof CSS = colors === false ? {} : { ...CSS, ...(colors !== true && colors) }
  const styleOf = (tone: Tone): string =>
    `font-weight: ${tone === 'strong' ? 'bold' : 'normal'}${palette[tone] ? `; color: ${palette[tone]}` : ''}`
  const argsOf = ({ spans, detail }: Line): unknown[] => [
    // Passing text through `%s` would not do: Chromium looks for specifiers in what it has put in.
    spans.map(([, text]) => `%c${text.replaceAll('%', '%%')}`).join(' '),
    ...spans.map(([tone]) => styleOf(tone)),
    ...(typeof detail === 'object' && detail !== null ? [detail] : []),
  ]
  return ({ title, lines }) => {
    if (lines.length === 0) return console.log(...argsOf(title))
    console[collapsed ? 'groupCollapsed' : 'group'](...argsOf(title))
    for (const line of lines) console.log(...argsOf(line))
    console.groupEnd()
  }
}
