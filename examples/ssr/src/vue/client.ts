import { createStore, hydrate } from '@ambit/core'
import { deserialize } from '@ambit/core/serialize'
import { createAmbit } from '@ambit/vue'
import { createSSRApp } from 'vue'
import DepartureBoard from './DepartureBoard.vue'

const store = createStore()
hydrate(store, deserialize(document.getElementById('snapshot')!.textContent))
createSSRApp(DepartureBoard).use(createAmbit(store)).mount('#app')
