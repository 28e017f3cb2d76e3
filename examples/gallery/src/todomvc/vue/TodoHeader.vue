<script setup lang="ts">
import { useDomain, useQuery, useSend } from '@ambit/vue'
import { ref } from 'vue'
import { TodosDomain } from '../domains/todos'
import { vFocus } from './focus'

const send = useSend()
const { query, command } = useDomain(TodosDomain())
const isEmpty = useQuery(query.IsEmptyQuery())
const allCompleted = useQuery(query.AllCompletedQuery())
const text = ref('')

function add(): void {
  send(command.AddCommand(text.value))
  text.value = ''
}
</script>

<template>
  <form class="todo-header" @submit.prevent="add">
    <input
      v-if="!isEmpty"
      type="checkbox"
      aria-label="Mark all as complete"
      :checked="allCompleted"
      @change="send(command.ToggleAllCommand())"
    />
    <input v-model="text" v-focus type="text" aria-label="New todo" placeholder="What needs to be done?" />
  </form>
</template>
