<script setup lang="ts">
import { useDomain, useQuery, useSend } from '@ambit/vue'
import { computed } from 'vue'
import { STATIONS } from '../board/api'
import { BoardDomain } from '../board/domain'
import DepartureRow from './DepartureRow.vue'

const send = useSend()
const { query, command } = useDomain(BoardDomain())
// On the server, the component is rendered once these have loaded.
const account = useQuery(query.AccountQuery())
const current = useQuery(query.StationQuery())
const departures = useQuery(query.DeparturesQuery())
const rows = computed(() => {
  const data = departures.value
  return data.type === 'success' ? data.value : data.type === 'loading' ? data.previous : undefined
})
</script>

<template>
  <main>
    <h1>Departures</h1>
    <p v-if="account.type === 'success'">
      Signed in as <b>{{ account.value.user }}</b>
    </p>
    <nav aria-label="Stations">
      <button
        v-for="station in STATIONS"
        :key="station"
        :aria-pressed="station === current"
        @click="send(command.ChooseCommand(station))"
      >
        {{ station }}
      </button>
    </nav>
    <table v-if="rows">
      <thead>
        <tr>
          <th>Time</th>
          <th>Train</th>
          <th>To</th>
          <th>Pinned</th>
        </tr>
      </thead>
      <tbody>
        <DepartureRow v-for="departure in rows" :key="departure.train" :departure="departure" />
      </tbody>
    </table>
    <p v-else>
      {{ departures.type === 'failed' ? 'The trains could not be loaded.' : 'Loading the trains…' }}
    </p>
  </main>
</template>
