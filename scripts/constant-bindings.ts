import ts from 'typescript'

/**
 * Rewrites a module that esbuild has bundled, so that what never changes is bound by `const`. V8 takes any other
 * binding at the top of a module for one that may change, and checks it again at every use.
 *
 * Functions move to the top, as their declarations were hoisted. An exported binding is never constant to V8, so
 * each is exported through a second name.
 */
export function withConstantBindings(code: string): string {
  const file = ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest, true)
  const assigned = assignedNames(file)
  const constants = new Set<string>()
  const imports: string[] = []
  const functions: string[] = []
  const rest: string[] = []

  for (const statement of file.statements) {
    const [comments, text] = [code.slice(statement.pos, statement.getStart()), statement.getText()]
    const name = declaredName(statement)
    if (ts.isImportDeclaration(statement)) {
      imports.push(comments + text)
    } else if (name === undefined || assigned.has(name)) {
      rest.push(comments + (ts.isExportDeclaration(statement) ? exportsOf(statement, constants) : text))
    } else {
      constants.add(name)
      if (ts.isFunctionDeclaration(statement)) functions.push(`${comments}const ${name} = ${text};`)
      else rest.push(comments + text.replace(/^var /, 'const '))
    }
  }
  return [...imports, ...functions, ...rest, '\n'].join('')
}

/** The name of a function, or of a lone variable that has a value. */
function declaredName(statement: ts.Statement): string | undefined {
  if (ts.isFunctionDeclaration(statement)) return statement.name?.text
  if (!ts.isVariableStatement(statement)) return undefined
  const [first, second] = statement.declarationList.declarations
  return first?.initializer && !second && ts.isIdentifier(first.name) ? first.name.text : undefined
}

/** The names that are assigned to, in any scope. */
function assignedNames(file: ts.SourceFile): Set<string> {
  const names = new Set<string>()
  const collect = (target: ts.Node): void => {
    if (ts.isIdentifier(target)) names.add(target.text)
    else if (!ts.isPropertyAccessExpression(target) && !ts.isElementAccessExpression(target))
      ts.forEachChild(target, collect)
  }
  const visit = (node: ts.Node): void => {
    const target = targetOf(node)
    if (target !== undefined) collect(target)
    ts.forEachChild(node, visit)
  }
  visit(file)
  return names
}

function targetOf(node: ts.Node): ts.Node | undefined {
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken
    return kind >= FirstAssignment && kind <= LastAssignment ? node.left : undefined
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    return node.operator === PlusPlusToken || node.operator === MinusMinusToken ? node.operand : undefined
  }
  return ts.isForOfStatement(node) || ts.isForInStatement(node) ? node.initializer : undefined
}

function exportsOf(statement: ts.ExportDeclaration, constants: ReadonlySet<string>): string {
  const clause = statement.exportClause
  if (statement.moduleSpecifier || !clause || !ts.isNamedExports(clause)) return statement.getText()
  let aliases = ''
  const specifiers = clause.elements.map((element) => {
    const local = (element.propertyName ?? element.name).text
    if (!constants.has(local)) return element.getText()
    aliases += `const $${element.name.text} = ${local};\n`
    return `$${element.name.text} as ${element.name.text}`
  })
  return `${aliases}export { ${specifiers.join(', ')} };`
}
