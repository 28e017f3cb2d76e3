import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
// eslint-disable-next-line ambit/import-directions -- The aliases do not reach this file, and the gallery needs no build.
import { hotDomainFiles } from '../../packages/devtools/src/vite/hot-domain-files.ts'
import { sourceAliases } from '../../scripts/source-aliases.ts'
import { standardDecorators } from '../../scripts/standard-decorators.ts'
import { api } from './server/api.ts'
import { cityData } from './server/city-data.ts'
import { kanban } from './server/kanban.ts'
import { seats } from './server/seats.ts'

export default defineConfig({
  plugins: [standardDecorators(), react(), vue(), hotDomainFiles(), cityData(), api(), kanban(), seats()],
  resolve: { alias: sourceAliases, dedupe: ['react', 'react-dom', 'rxjs', 'vue'] },
})
