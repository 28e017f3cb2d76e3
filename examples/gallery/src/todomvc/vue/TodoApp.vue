<script setup lang="ts">
import { useDomain, useQuery } from '@ambit/vue'
import { TodosDomain } from '../domains/todos'
import TodoFooter from './TodoFooter.vue'
import TodoHeader from './TodoHeader.vue'
import TodoRow from './TodoRow.vue'
import TodoTools from './TodoTools.vue'

const { query } = useDomain(TodosDomain())
const ids = useQuery(query.VisibleIdsQuery())
const isEmpty = useQuery(query.IsEmptyQuery())
</script>

<template>
  <div class="card todo-app">
    <TodoHeader />
    <ul>
      <TodoRow v-for="id in ids" :id="id" :key="id" />
    </ul>
    <TodoFooter v-if="!isEmpty" />
  </div>
  <TodoTools />
</template>
