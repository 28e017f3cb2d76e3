<script setup lang="ts">
import { useDomain, useQuery, useSend } from '@ambit/vue'
import { BoardDomain, type Column } from '../domains/board'
import KanbanCard from './KanbanCard.vue'

const { column } = defineProps<{ column: Column }>()

const send = useSend()
const { query, command } = useDomain(BoardDomain())
const ids = useQuery(() => query.ColumnQuery(column))
const add = (): void => send(command.AddCommand({ id: crypto.randomUUID(), column }))
</script>

<template>
  <section :aria-label="column" v-bind="{ 'data-column': column }">
    <h3>{{ column }}</h3>
    <ul>
      <KanbanCard v-for="id in ids" :id="id" :key="id" />
    </ul>
    <button class="kanban-add" @click="add">Add a card</button>
  </section>
</template>
