// What a board does under either framework. The views mark their elements with `data-card` and `data-column`.
import type { Store } from '@ambit/core'
import { BoardDomain, type Column, type Direction } from './domains/board'

const ARROWS: Partial<Record<string, Direction>> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
}

const around = (target: EventTarget | null, selector: string): HTMLElement | null =>
  target instanceof Element ? target.closest(selector) : null
const cardOf = (target: EventTarget | null): string | undefined => around(target, '[data-card]')?.dataset.card

export function listenForDrags(root: HTMLElement, store: Store): void {
  const { command } = store.getDomain(BoardDomain())
  let dragged: string | undefined
  let marked: HTMLElement | undefined

  function mark(element: HTMLElement | undefined): void {
    marked?.removeAttribute('data-drop')
    marked = element
    marked?.setAttribute('data-drop', '')
  }
  root.addEventListener('dragstart', (event) => {
    const card = around(event.target, '.kanban-handle')?.closest<HTMLElement>('[data-card]')
    if (!card) return
    dragged = card.dataset.card
    event.dataTransfer?.setData('application/x-card', dragged!)
    event.dataTransfer?.setDragImage(card, 16, 16)
    // On the handle, since the root would not hear of one that a peer has removed meanwhile.
    event.target!.addEventListener('dragend', () => mark((dragged = undefined)), { once: true })
  })
  root.addEventListener('dragover', (event) => {
    const column = around(event.target, '[data-column]')
    if (dragged === undefined || column === null) return mark(undefined)
    event.preventDefault()
    const below = [...column.querySelectorAll<HTMLElement>('[data-card]')].find((card) => {
      const { top, height } = card.getBoundingClientRect()
      return event.clientY < top + height / 2
    })
    mark(below ?? column)
  })
  root.addEventListener('drop', (event) => {
    const column = around(event.target, '[data-column]')?.dataset.column as Column | undefined
    if (dragged === undefined || column === undefined) return
    event.preventDefault()
    store.send(command.MoveCommand({ id: dragged, column, before: marked?.dataset.card }))
    mark((dragged = undefined))
  })
}

export function listenForKeys(root: HTMLElement, store: Store): void {
  const { command } = store.getDomain(BoardDomain())
  root.addEventListener('keydown', (event) => {
    const [id, direction, key] = [cardOf(event.target), ARROWS[event.key], event.key.toLowerCase()]
    if (id !== undefined && direction !== undefined && around(event.target, '.kanban-handle')) {
      event.preventDefault()
      store.send(command.NudgeCommand({ id, direction }))
    } else if ((event.ctrlKey || event.metaKey) && !event.altKey && (key === 'z' || key === 'y')) {
      // In a field too: the browser's own undo knows nothing of peers.
      event.preventDefault()
      store.send(key === 'y' || event.shiftKey ? command.RedoCommand() : command.UndoCommand())
    }
  })
}

/** Tells the others which card the user is in, and keeps the user in it when it moves and is drawn anew. */
export function followFocus(root: HTMLElement, store: Store, name: string): void {
  const { command } = store.getDomain(BoardDomain())
  function announce(): void {
    const field = root.querySelector('textarea:focus')
    store.send(command.SetPresenceCommand({ name, card: cardOf(field) ?? null }))
  }
  announce()
  // A field that is being removed loses the focus in the middle of a render.
  for (const type of ['focusin', 'focusout']) root.addEventListener(type, () => queueMicrotask(announce))

  let last: Element | null = null
  let added: string | undefined
  store.onCommit(({ changes, commands }) => {
    if (!changes.some(({ state }) => state === 'Cards')) return
    last = root.querySelector(':focus')
    added = commands[0]?.name === 'AddCommand' ? (changes[0]?.key as string) : undefined
  })
  new MutationObserver(() => {
    const partOf = (id: string | undefined, selector: string): HTMLElement | null =>
      root.querySelector(`[data-card="${CSS.escape(id ?? '')}"] ${selector}`)
    if (added !== undefined) {
      partOf(added, 'textarea')?.focus()
    } else if (last !== null && document.activeElement === document.body) {
      const next = partOf(cardOf(last), `.${last.classList[0]}`)
      // With the card gone, the board takes the focus, so that the key for undo still works.
      ;(next ?? root).focus({ preventScroll: true })
      if (next instanceof HTMLTextAreaElement && last instanceof HTMLTextAreaElement)
        next.setSelectionRange(last.selectionStart, last.selectionEnd)
    }
    ;[last, added] = [null, undefined]
  }).observe(root, { childList: true, subtree: true })
}
