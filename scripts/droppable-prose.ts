import ts from 'typescript'

/**
 * Rewrites each template that is tagged `prose` as a call whose words stand behind a test of `NODE_ENV`, so that an
 * app's bundler drops them from a production build. See `prose` in the core's errors.ts.
 */
export function withDroppableProse(code: string): string {
  const file = ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest, true)

  const print = (node: ts.Node): string => {
    if (ts.isTaggedTemplateExpression(node) && node.tag.getText() === 'prose') return callFor(node.template)
    let text = ''
    let position = node.pos
    node.forEachChild((child) => {
      text += code.slice(position, child.pos) + print(child)
      position = child.end
    })
    return text + code.slice(position, node.end)
  }

  const callFor = (template: ts.TemplateLiteral): string => {
    const [head, spans] = ts.isTemplateExpression(template)
      ? [template.head, template.templateSpans]
      : [template, []]
    const words = JSON.stringify([head.text, ...spans.map(({ literal }) => literal.text)])
    const values = spans.map(({ expression }) => `, ${print(expression)}`).join('')
    return ` prose(() => process.env.NODE_ENV !== "production" && ${words}${values})`
  }

  return print(file)
}
