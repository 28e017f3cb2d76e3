/** An ESTree node, with the fields that are read here. Each type of node has some of them. */
export interface Syntax {
  readonly type: string
  readonly start: number
  readonly end: number
  readonly name?: string
  readonly kind?: string
  readonly id?: Syntax | null
  readonly init?: Syntax | null
  readonly callee?: Syntax
  readonly local?: Syntax
  readonly imported?: Syntax
  readonly source?: Syntax | null
  readonly specifiers?: readonly Syntax[]
  readonly declaration?: Syntax | null
  readonly declarations?: readonly Syntax[]
}

/** What hot reloading must know of a file, and cannot learn from its exports. */
export interface Outline {
  /** The names of the domains and externs that it keeps to itself. */
  readonly unexported: readonly string[]
  /** The code and the imports that its other exports rest on. There is none if they may differ even so. */
  readonly basis: { readonly code: string; readonly imports: readonly string[] } | undefined
}

/** One thing at the top level of a file. */
interface Item {
  readonly node: Syntax
  readonly names: readonly string[]
  readonly role: 'defineDomain' | 'defineExtern' | 'import' | 'variable' | 'code'
  readonly isExported: boolean
}

/** Gives nothing for a file that defines no domain at its top level, or exports nothing. */
export function outlineOf(statements: readonly Syntax[], code: string): Outline | undefined {
  const items = itemsOf(statements)
  const exports = statements.filter(({ type }) => type.startsWith('Export'))
  if (exports.length === 0 || !items.some(({ role }) => role === 'defineDomain')) return undefined

  const listed = new Set(exports.flatMap(exportedLocalsOf))
  const isExported = (item: Item): boolean => item.isExported || item.names.some((name) => listed.has(name))
  const isSwapped = ({ role }: Item): boolean => role === 'defineDomain' || role === 'defineExtern'
  const unexported = items
    .filter((item) => isSwapped(item) && !isExported(item))
    .flatMap(({ names }) => names)

  const others = items.filter((item) => !isSwapped(item))
  // A statement that declares nothing may change anything. The set grows while it is read.
  const reached = new Set(others.filter((item) => isExported(item) || item.names.length === 0))
  for (const { node } of reached) {
    const used = new Set(namesIn(node))
    for (const item of others) if (item.names.some((name) => used.has(name))) reached.add(item)
  }
  const basis = others.filter((item) => reached.has(item))
  if (basis.some(({ role }) => role === 'variable') || exports.some(({ source }) => source))
    return { unexported, basis: undefined }
  return {
    unexported,
    basis: {
      code: basis.map(({ node }) => code.slice(node.start, node.end)).join('\n'),
      imports: basis.flatMap(({ role, names }) => (role === 'import' ? names : [])),
    },
  }
}

function itemsOf(statements: readonly Syntax[]): Item[] {
  const imports = statements.flatMap(({ type, specifiers }) =>
    type === 'ImportDeclaration' ? specifiers! : [],
  )
  const originals = new Map(imports.map(({ local, imported }) => [local!.name, imported?.name]))
  const definerOf = (value: Syntax | null | undefined): Item['role'] | undefined => {
    const callee = value?.type === 'CallExpression' ? value.callee!.name : undefined
    const name = originals.get(callee) ?? callee
    return name === 'defineDomain' || name === 'defineExtern' ? name : undefined
  }

  return statements.flatMap((statement): Item[] => {
    const isExported = statement.type.startsWith('Export')
    const node = isExported ? statement.declaration : statement
    if (!node) return []
    if (node.type === 'ImportDeclaration')
      return node.specifiers!.map((node) => ({
        node,
        names: namesIn(node.local),
        role: 'import',
        isExported,
      }))
    if (node.type !== 'VariableDeclaration')
      return [{ node, names: namesIn(node.id), role: definerOf(node) ?? 'code', isExported }]
    return node.declarations!.map((declarator) => ({
      node: declarator,
      names: namesIn(declarator.id),
      role:
        (declarator.id!.type === 'Identifier' ? definerOf(declarator.init) : undefined) ??
        (node.kind === 'const' ? 'code' : 'variable'),
      isExported,
    }))
  })
}

/** As in `export { Cart }` and `export default Cart`. */
function exportedLocalsOf({ specifiers = [], declaration }: Syntax): string[] {
  return namesIn(declaration?.type === 'Identifier' ? declaration : specifiers.map(({ local }) => local))
}

/** Every identifier, whatever its scope. One too many only makes an edit reload more than it had to. */
function namesIn(root: unknown): string[] {
  const names: string[] = []
  const found = new Set([root])
  for (const part of found) {
    if (typeof part !== 'object' || part === null) continue
    if ((part as Syntax).type === 'Identifier') names.push((part as Syntax).name!)
    for (const inner of Object.values(part)) found.add(inner)
  }
  return names
}
