import { type ReactElement, type ReactNode, useEffect, useRef } from 'react'

interface ChatPageProps {
  unseen: ReactNode
  links: ReactNode
  conversation: ReactNode
  onReceive: () => void
}

export function ChatPage({ unseen, links, conversation, onReceive }: ChatPageProps): ReactElement {
  return (
    <div className="page chat">
      <header>
        <h1>Chat {unseen}</h1>
        <button onClick={onReceive}>Receive a message</button>
      </header>
      <p className="muted">
        A chat, its threads and their messages are objects. Each part of the page follows the ones that it
        shows.
      </p>
      <div className="card">
        <nav aria-label="Threads">
          <h2>Threads {unseen}</h2>
          {links}
        </nav>
        {conversation}
      </div>
    </div>
  )
}

export function Badge({ count }: { count: number }): ReactElement | null {
  if (count === 0) return null
  return (
    <span className="chat-badge" role="img" aria-label={`${count} unseen`}>
      {count}
    </span>
  )
}

interface ThreadLinkProps {
  title: string
  isOpen: boolean
  unseen: number
  last: ReactNode
  onOpen: () => void
}

export function ThreadLink({ title, isOpen, unseen, last, onOpen }: ThreadLinkProps): ReactElement {
  return (
    <button aria-current={isOpen} onClick={onOpen}>
      <strong>{title}</strong>
      <Badge count={unseen} />
      {last}
    </button>
  )
}

export function Excerpt({ text, seen }: { text: string; seen: boolean }): ReactElement {
  return <small className={seen ? 'muted' : 'unseen'}>{text}</small>
}

interface ConversationProps {
  title: string
  bubbles: readonly ReactNode[]
  draft: string
  hasUnseen: boolean
  onType: (draft: string) => void
  onSend: () => void
  onSeen: () => void
}

export function Conversation(props: ConversationProps): ReactElement {
  const { title, bubbles, draft, hasUnseen, onType, onSend, onSeen } = props
  const list = useRef<HTMLOListElement>(null)
  useEffect(() => {
    list.current!.scrollTop = list.current!.scrollHeight
  }, [bubbles.length])

  return (
    <section aria-label={title}>
      <header>
        <h2>{title}</h2>
        <button disabled={!hasUnseen} onClick={onSeen}>
          Mark all as seen
        </button>
      </header>
      <ol ref={list}>{bubbles}</ol>
      <form
        onSubmit={(submit) => {
          submit.preventDefault()
          onSend()
        }}
      >
        <input
          aria-label="Message"
          placeholder={`Write to ${title}`}
          value={draft}
          onChange={(change) => onType(change.target.value)}
        />
        <button className="primary" disabled={draft.trim() === ''}>
          Send
        </button>
      </form>
    </section>
  )
}

interface BubbleProps {
  author: string
  text: string
  seen: boolean
  isOwn: boolean
  onSeen: () => void
}

export function Bubble({ author, text, seen, isOwn, onSeen }: BubbleProps): ReactElement {
  return (
    <li className={isOwn ? 'own' : seen ? undefined : 'unseen'}>
      <small className="muted">{author}</small>
      {!seen && <button onClick={onSeen}>Mark as seen</button>}
      <p>{text}</p>
    </li>
  )
}
