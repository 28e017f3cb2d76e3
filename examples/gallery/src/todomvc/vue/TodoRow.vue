<script setup lang="ts">
import { useDomain, useQuery, useSend } from '@ambit/vue'
import { nextTick, ref, useTemplateRef } from 'vue'
import { TodosDomain } from '../domains/todos'
import { vFocus } from './focus'

const { id } = defineProps<{ id: string }>()

const send = useSend()
const { query, command } = useDomain(TodosDomain())
const todo = useQuery(() => query.TodoQuery(id))
// The draft is the view's own: with two views on one store, only one of them has the caret.
const draft = ref<string>()
const title = useTemplateRef('title')

function edit(event: MouseEvent): void {
  // A click with no count comes from the keyboard or a screen reader.
  if (event.type === 'dblclick' || event.detail === 0) draft.value = todo.value?.title
}

function save(): void {
  // Removing the input blurs it, when the edit is already over.
  if (draft.value !== undefined) send(command.RenameCommand({ id, text: draft.value }))
  draft.value = undefined
}

async function finishByKey(event: KeyboardEvent): Promise<void> {
  if (event.isComposing) return
  // The same Enter would go on to press the title, which is about to get the focus.
  event.preventDefault()
  if (event.key === 'Enter') save()
  else draft.value = undefined
  await nextTick()
  title.value?.focus()
}
</script>

<template>
  <li v-if="todo" class="todo-row" :class="{ completed: todo.completed }">
    <input
      type="checkbox"
      :aria-label="`Complete ${todo.title}`"
      :checked="todo.completed"
      @change="send(command.ToggleCommand(id))"
    />
    <button v-if="draft === undefined" ref="title" class="todo-title" @click="edit" @dblclick="edit">
      {{ todo.title }}
    </button>
    <input
      v-else
      v-model="draft"
      v-focus
      type="text"
      aria-label="Edit todo"
      @keydown.enter.esc="finishByKey"
      @blur="save"
    />
    <button class="todo-delete" :aria-label="`Delete ${todo.title}`" @click="send(command.RemoveCommand(id))">
      ×
    </button>
  </li>
</template>
