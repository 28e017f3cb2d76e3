// For tools that use plain TypeScript, such as ESLint. vue-tsc reads the components themselves.
declare module '*.vue' {
  import type { Component } from 'vue'
  const component: Component
  export default component
}
