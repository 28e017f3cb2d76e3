import { act, AmbitObject, mold, type Molded, molded } from '@ambit/react/objects'
import type { ComponentProps } from 'react'
import { Badge, Bubble, ChatPage, Conversation, Excerpt, ThreadLink } from './views'

export class Message extends AmbitObject {
  constructor(
    readonly author: string,
    readonly text: string,
    public seen = false,
  ) {
    super()
  }

  @act markSeen(): void {
    this.seen = true
  }

  @mold(Bubble) bubble(): Molded<ComponentProps<typeof Bubble>> {
    const { author, text, seen } = this
    return molded({ author, text, seen, isOwn: author === 'You', onSeen: this.markSeen })
  }

  @mold(Excerpt) excerpt(): Molded<ComponentProps<typeof Excerpt>> {
    return molded({ text: this.text, seen: this.seen })
  }
}

export class Thread extends AmbitObject {
  isOpen = false
  draft = ''

  constructor(
    readonly title: string,
    private readonly messages: Message[],
  ) {
    super()
  }

  get unseen(): number {
    return this.messages.filter((message) => !message.seen).length
  }

  @act setOpen(isOpen: boolean): void {
    this.isOpen = isOpen
  }

  @act type(draft: string): void {
    this.draft = draft
  }

  @act send(): void {
    const text = this.draft.trim()
    if (text !== '') this.messages.push(new Message('You', text, true))
    this.draft = ''
  }

  @act receive(author: string, text: string): void {
    this.messages.push(new Message(author, text))
  }

  @act markSeen(): void {
    for (const message of this.messages) message.markSeen()
  }

  @mold(ThreadLink) link(open: (thread: Thread) => void): Molded<ComponentProps<typeof ThreadLink>> {
    const { title, isOpen, unseen } = this
    return molded({ title, isOpen, unseen, last: this.messages.at(-1)?.excerpt(), onOpen: () => open(this) })
  }

  @mold(Conversation) conversation(): Molded<ComponentProps<typeof Conversation>> {
    return molded({
      title: this.title,
      bubbles: this.messages.map((message) => message.bubble()),
      draft: this.draft,
      hasUnseen: this.unseen > 0,
      onType: this.type,
      onSend: this.send,
      onSeen: this.markSeen,
    })
  }
}

export class Chat extends AmbitObject {
  private received = 0

  constructor(private readonly threads: readonly [Thread, ...Thread[]]) {
    super()
    this.open(threads[0])
  }

  @act open(chosen: Thread): void {
    for (const thread of this.threads) if (thread.isOpen) thread.setOpen(false)
    chosen.setOpen(true)
  }

  /** Stands in for a server: each thread in turn gets a message. */
  @act receive(): void {
    const thread = this.threads[this.received++ % this.threads.length]!
    thread.receive('Ping bot', `Ping number ${this.received}.`)
  }

  @mold(Badge) unseen(): Molded<ComponentProps<typeof Badge>> {
    return molded({ count: this.threads.reduce((sum, thread) => sum + thread.unseen, 0) })
  }

  @mold(ChatPage) view(): Molded<ComponentProps<typeof ChatPage>> {
    return molded({
      unseen: this.unseen(),
      links: this.threads.map((thread) => thread.link(this.open)),
      conversation: this.threads.find((thread) => thread.isOpen)?.conversation(),
      onReceive: this.receive,
    })
  }
}
