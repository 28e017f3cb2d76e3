import ts from 'typescript'

/**
 * Rewrites a module that esbuild has bundled, so that what never changes is bound by `const`. V8 takes any other
 * binding at the top of a module for one that may change, and checks it again at every use.
 *
 * Functions are no longer hoisted, so a module must not call one at its top level before declaring it. An exported
 * binding is never constant to V8, so each is exported through a second name.
 */
export function withConstantBindings(code: string): string {
  const file = ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest, true)
  const assigned = assignedNames(file)
  const constants = new Set<string>()

  const rewrite = (statement: ts.Statement): string => {
    if (ts.isExportDeclaration(statement)) return exportsOf(statement, constants)
    const name = declaredName(statement)
    if (name === undefined || assigned.has(name)) return statement.getText()
    constants.add(name)
    if (ts.isFunctionDeclaration(statement)) return `const ${name} = ${expressionFor(statement)};`
    return statement.getText().replace(/^var /, 'const ')
  }
  return file.statements
    .map((statement) => code.slice(statement.pos, statement.getStart()) + rewrite(statement))
    .join('')
}

/** An arrow function, which minifies better, where that means the same. */
function expressionFor(declaration: ts.FunctionDeclaration): string {
  const text = declaration.getText()
  if (declaration.asteriskToken || declaration.modifiers || /\b(this|arguments|new\.target)\b/.test(text))
    return text
  return `(${declaration.parameters.map((parameter) => parameter.getText()).join(', ')}) => ${declaration.body!.getText()}`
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
