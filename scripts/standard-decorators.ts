import type { Plugin } from 'vite'

/** A line that starts with `@name`. A tag in a doc comment has a star before it. */
const DECORATOR = /^\s*@[a-z_$]/im

/** Compiles standard decorators, which Vite 8 leaves as they are and which neither Node nor Chromium runs. */
export function standardDecorators(): Plugin {
  return {
    name: 'standard-decorators',
    enforce: 'pre',
    transform: {
      filter: { id: { include: /\.tsx?$/, exclude: /node_modules/ }, code: DECORATOR },
      async handler(source, fileName) {
        // Loading the compiler takes a while, and most pages have no decorator.
        const { default: ts } = await import('typescript')
        const { outputText, sourceMapText } = ts.transpileModule(source, {
          fileName,
          compilerOptions: {
            target: ts.ScriptTarget.ES2022,
            module: ts.ModuleKind.ESNext,
            jsx: ts.JsxEmit.Preserve,
            sourceMap: true,
            inlineSources: true,
          },
        })
        return { code: outputText.replace(/\/\/# sourceMappingURL=\S*\s*$/, ''), map: sourceMapText }
      },
    },
  }
}
