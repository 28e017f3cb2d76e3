import type { Store } from '@ambit/core'
import { DEFAULT_LIMIT, Recording, type Viewer } from '../record/recording'
import { type Child, h, patch, type View } from './dom'
import { domainsTab } from './domains-tab'
import { recomputesTab } from './recomputes-tab'
import { Session, TABS } from './session'
import { STYLES } from './styles'
import { timelineTab, travelView } from './timeline-tab'

const LEAST_HEIGHT = 160
/** After drawing, the panel leaves the app this many times as long before a change makes it draw again. */
const REST = 4

/** The inspector's frame. It follows the stores only once it has been opened, and draws only while it is open. */
export class Panel {
  private readonly root: ShadowRoot
  private readonly viewer: Viewer = { changed: () => this.planDrawing() }
  private readonly sessions: Session[] = []
  private shown = 0
  private isOpen = false
  private height = 380
  private timer: ReturnType<typeof setTimeout> | undefined = undefined
  private restUntil = 0

  constructor(
    private readonly host: HTMLElement,
    private readonly stores: readonly Store[],
    private readonly hasLauncher: boolean,
  ) {
    this.root = host.attachShadow({ mode: 'open' })
    const sheet = new host.ownerDocument.defaultView!.CSSStyleSheet()
    sheet.replaceSync(STYLES)
    this.root.adoptedStyleSheets = [sheet]
    // What is typed here is not meant for the app's shortcuts.
    for (const type of ['keydown', 'keyup']) host.addEventListener(type, (event) => event.stopPropagation())
  }

  get opened(): boolean {
    return this.isOpen
  }

  setOpen(isOpen: boolean): void {
    for (const store of isOpen ? this.stores.slice(this.sessions.length) : []) {
      this.sessions.push(
        new Session(Recording.join(store, this.viewer, DEFAULT_LIMIT), (fromTop) => this.draw(fromTop)),
      )
    }
    const hadFocus = this.root.activeElement !== null
    this.isOpen = isOpen
    this.draw()
    if (hadFocus) this.root.querySelector<HTMLElement>('.launcher, [aria-selected="true"]')?.focus()
  }

  remove(): void {
    this.isOpen = false
    clearTimeout(this.timer)
    for (const { recording } of this.sessions.splice(0)) recording.leave(this.viewer)
    this.host.remove()
  }

  private planDrawing(): void {
    if (!this.isOpen) return
    this.timer ??= setTimeout(() => this.draw(), Math.max(this.restUntil - performance.now(), 16))
  }

  private draw(fromTop = false): void {
    clearTimeout(this.timer)
    this.timer = undefined
    const start = performance.now()
    const launcher = h('button.launcher', { onclick: () => this.setOpen(true) }, h('span.logo'), 'Inspector')
    patch(
      this.root,
      this.isOpen ? [this.view(this.sessions[this.shown]!)] : this.hasLauncher ? [launcher] : [],
    )
    if (fromTop) for (const details of this.root.querySelectorAll('.details')) details.scrollTop = 0
    this.restUntil = performance.now() + REST * (performance.now() - start)
  }

  private view(session: Session): View {
    const { timeline, discarded } = session.recording
    const tab = { Timeline: timelineTab, Domains: domainsTab, Recomputes: recomputesTab }[session.tab]
    return h(
      timeline.isAway ? 'aside.panel.away' : 'aside.panel',
      { key: 'panel', 'aria-label': 'Ambit inspector', style: `height: ${this.height}px` },
      this.grip(),
      h(
        'div.bar',
        {},
        h('span.logo'),
        this.storePicker(),
        tabsView(session),
        travelView(session),
        h('button.icon', { 'aria-label': 'Close the inspector', onclick: () => this.setOpen(false) }, '×'),
      ),
      session.problem !== undefined && h('p.problem', { role: 'alert' }, session.problem),
      h(
        'div.body',
        { role: 'tabpanel', 'aria-label': session.tab },
        discarded ? h('p.empty', {}, 'This store was discarded.') : tab(session),
      ),
    )
  }

  private storePicker(): Child {
    if (this.stores.length === 1) return h('strong', {}, this.stores[0]!.name)
    const onchange = ({ target }: Event): void => {
      this.shown = (target as HTMLSelectElement).selectedIndex
      this.draw()
    }
    return h(
      'select',
      { 'aria-label': 'Store', onchange },
      this.stores.map(({ name }, index) => h('option', { selected: index === this.shown }, name)),
    )
  }

  private grip(): View {
    const resizeBy = (pixels: number): void => {
      const most = this.host.ownerDocument.documentElement.clientHeight * 0.9
      this.height = Math.max(Math.min(this.height + pixels, most), LEAST_HEIGHT)
      this.draw()
    }
    return h('div.grip', {
      role: 'separator',
      tabindex: 0,
      'aria-label': 'Height of the inspector',
      'aria-valuenow': Math.round(this.height),
      onkeydown: ({ key }: KeyboardEvent) => resizeBy(key === 'ArrowUp' ? 40 : key === 'ArrowDown' ? -40 : 0),
      onpointerdown: ({ target, pointerId }: PointerEvent) =>
        (target as Element).setPointerCapture(pointerId),
      onpointermove: ({ target, pointerId, clientY }: PointerEvent) => {
        const grip = target as Element
        if (grip.hasPointerCapture(pointerId))
          resizeBy(grip.parentElement!.getBoundingClientRect().top - clientY)
      },
    })
  }
}

function tabsView(session: Session): View {
  return h(
    'div.tabs',
    { role: 'tablist' },
    TABS.map((tab) =>
      h(
        'button',
        {
          role: 'tab',
          'aria-selected': tab === session.tab,
          onclick: () => session.choose({ tab, filter: '' }),
        },
        tab,
      ),
    ),
  )
}
