import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import { sourceAliases } from '../../scripts/source-aliases.ts'

export default defineConfig({
  plugins: [vue()],
  resolve: { alias: sourceAliases, dedupe: ['react', 'react-dom', 'rxjs', 'vue'] },
  // There is no index.html for Vite to find the browser's code from.
  optimizeDeps: { entries: ['src/*/client.{ts,tsx}'] },
})
