import { createStore, hydrate } from '@ambit/core'
import { deserialize } from '@ambit/core/serialize'
import { createAmbit } from '@ambit/vue'
import { type Component, createSSRApp } from 'vue'
import DepartureBoard from './DepartureBoard.vue'

const store = createStore()
hydrate(store, deserialize(document.getElementById('snapshot')!.textContent))
createSSRApp(DepartureBoard as Component)
  .use(createAmbit(store))
  .mount('#app')
