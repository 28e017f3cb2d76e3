import type { DomainInfo, Readable } from '@ambit/core'
import type { Recording } from '../record/recording'
import { h, type View } from './dom'

export const TABS = ['Timeline', 'Domains', 'Recomputes'] as const

const PAGE = 50

/** What the user has chosen to see of one store. */
export class Session {
  tab: (typeof TABS)[number] = 'Timeline'
  filter = ''
  /** The chosen entry of the timeline. With none, the details follow the store. */
  point: number | undefined = undefined
  domain: DomainInfo | undefined = undefined
  /** The state or query whose last change is shown. */
  node: Readable | undefined = undefined
  /** Why the last journey failed. */
  problem: string | undefined = undefined

  /** By the path of each value or list that the user has opened, how many of its parts are shown. */
  private readonly opened = new Map<string, number>()

  constructor(
    readonly recording: Recording,
    /** `fromTop` is for details that are about something else now. */
    private readonly redraw: (fromTop?: boolean) => void,
  ) {}

  choose(choice: Partial<Pick<Session, 'tab' | 'filter' | 'point' | 'domain' | 'node'>>): void {
    if ('tab' in choice || 'domain' in choice) this.opened.clear()
    Object.assign(this, choice)
    this.redraw('node' in choice)
  }

  travelTo(point: number): void {
    this.problem = undefined
    try {
      if (this.recording.timeline.reaches(point)) this.recording.travelTo(point)
    } catch (error) {
      this.problem = error instanceof Error ? error.message : String(error)
    }
    this.choose({ point: undefined })
  }

  matches(text: string): boolean {
    return text.toLowerCase().includes(this.filter.trim().toLowerCase())
  }

  isOpen(path: string): boolean {
    return this.opened.has(path)
  }

  toggle(path: string): void {
    if (!this.opened.delete(path)) this.opened.set(path, PAGE)
    this.redraw()
  }

  /** How many items of a long list to show, and the button for more of them. */
  page(path: string, size: number, first = PAGE): { count: number; more: View | undefined } {
    const count = this.opened.get(path) ?? first
    const onclick = (): void => {
      this.opened.set(path, count + PAGE)
      this.redraw()
    }
    const rest = (size - count).toLocaleString('en')
    return { count, more: size > count ? h('button.more', { onclick }, `${rest} more…`) : undefined }
  }
}
