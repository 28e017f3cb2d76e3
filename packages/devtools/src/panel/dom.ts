// The panel is drawn anew after each change, and patched into the page, so that focus, scrolling and a click that has
// begun all survive. Strings only ever become text nodes and attribute values: nothing here parses markup.

type Handler = (event: never) => void
type Props = Readonly<Record<string, string | number | boolean | undefined | Handler>>

export interface View {
  readonly tag: string
  /** Attributes, `on…` handlers, an input's `value`, and a `key` that tells it from its siblings. */
  readonly props: Props
  readonly children: readonly (View | string)[]
}

export type Child = View | string | false | undefined | readonly Child[]

const SVG = 'http://www.w3.org/2000/svg'
const drawn = /* @__PURE__ */ new WeakMap<Node, View>()

/** `selector` is a tag with any classes, as in `button.row`. */
export function h(selector: string, props: Props = {}, ...children: Child[]): View {
  const [tag, ...classes] = selector.split('.')
  return {
    tag: tag!,
    props: classes.length > 0 ? { class: classes.join(' '), ...props } : props,
    children: flatten(children),
  }
}

function flatten(child: Child): (View | string)[] {
  if (child === false || child === undefined) return []
  return Array.isArray(child) ? child.flatMap(flatten) : [child as View | string]
}

function identityOf(view: View | string | undefined): string {
  return typeof view === 'object' ? `${view.tag} ${String(view.props.key ?? view.props.class)}` : ''
}

/** Makes the children of `parent` match these, and keeps each element that is still wanted. */
export function patch(parent: Element | ShadowRoot, views: readonly (View | string)[]): void {
  const spare = new Map<string, ChildNode[]>()
  for (const node of [...parent.childNodes].reverse()) {
    const identity = identityOf(drawn.get(node))
    if (!spare.get(identity)?.push(node)) spare.set(identity, [node])
  }
  const nodes = views.map((view) => spare.get(identityOf(view))?.pop() ?? create(view, parent))
  for (const node of [...spare.values()].flat()) node.remove()

  let next = parent.firstChild
  nodes.forEach((node, index) => {
    if (node === next) next = next.nextSibling
    else parent.insertBefore(node, next)
    const view = views[index]!
    if (typeof view !== 'string') update(node as Element, view)
    else if (node.nodeValue !== view) node.nodeValue = view
  })
}

function create(view: View | string, parent: Element | ShadowRoot): ChildNode {
  const page = parent.ownerDocument
  if (typeof view === 'string') return page.createTextNode('')
  const isSvg = view.tag === 'svg' || ('namespaceURI' in parent && parent.namespaceURI === SVG)
  return isSvg ? page.createElementNS(SVG, view.tag) : page.createElement(view.tag)
}

function update(element: Element, view: View): void {
  const old = drawn.get(element)?.props ?? {}
  drawn.set(element, view)
  patch(element, view.children)
  for (const name of Object.keys({ ...old, ...view.props })) {
    const value = view.props[name]
    if (name === 'key' || (value === old[name] && name !== 'value')) continue
    if (name.startsWith('on') || name === 'value') {
      if (Reflect.get(element, name) !== value) Reflect.set(element, name, value)
    } else if (name === 'style') {
      // A content security policy may forbid the attribute.
      ;(element as HTMLElement).style.cssText = String(value ?? '')
    } else if (value === undefined || (value === false && !name.startsWith('aria-'))) {
      element.removeAttribute(name)
    } else {
      element.setAttribute(name, String(value))
    }
  }
}
