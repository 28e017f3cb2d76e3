<script setup lang="ts">
import { useDomain, useQuery, useSend } from '@ambit/vue'
import { FilterDomain, FILTERS } from '../domains/filter'
import { TodosDomain } from '../domains/todos'

const send = useSend()
const { query, command } = useDomain(TodosDomain())
const active = useQuery(query.ActiveCountQuery())
const completed = useQuery(query.CompletedCountQuery())
const filter = useQuery(useDomain(FilterDomain()).query.FilterQuery())
</script>

<template>
  <footer class="todo-footer">
    <output
      ><strong>{{ active }}</strong> {{ active === 1 ? 'item' : 'items' }} left</output
    >
    <nav class="todo-links" aria-label="Filters">
      <a
        v-for="{ name, label, hash } in FILTERS"
        :key="name"
        :href="hash"
        :aria-current="name === filter || undefined"
        >{{ label }}</a
      >
    </nav>
    <button v-if="completed > 0" @click="send(command.ClearCompletedCommand())">Clear completed</button>
  </footer>
</template>
