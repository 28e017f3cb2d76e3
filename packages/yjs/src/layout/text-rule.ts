/** Which strings in a value are texts. Rows and the elements of arrays have the rule of what holds them. */
export interface TextRule {
  readonly isText: boolean
  readonly fields: ReadonlyMap<string, TextRule>
}

const ANY_FIELD = '*'

/** Each path is a list of field names. */
export function textRuleOf(paths: readonly (readonly string[])[]): TextRule {
  const names = new Set(paths.flatMap((path) => path.slice(0, 1)))
  const below = (name: string): TextRule =>
    textRuleOf(paths.filter(([first]) => first === name || first === ANY_FIELD).map((path) => path.slice(1)))
  return {
    isText: paths.some((path) => path.length === 0),
    fields: new Map([...names].map((name) => [name, below(name)])),
  }
}

export function ruleFor(rule: TextRule | undefined, field: string): TextRule | undefined {
  return rule && (rule.fields.get(field) ?? rule.fields.get(ANY_FIELD))
}
