<script setup lang="ts">
import { useDomain, useQuery, useSend } from '@ambit/vue'
import { TodosDomain } from '../domains/todos'

const send = useSend()
const { query, command } = useDomain(TodosDomain())
const canUndo = useQuery(query.CanUndoQuery())
const canRedo = useQuery(query.CanRedoQuery())
const error = useQuery(query.ErrorQuery())
</script>

<template>
  <div class="todo-tools controls">
    <button :disabled="!canUndo" @click="send(command.UndoCommand())">Undo</button>
    <button :disabled="!canRedo" @click="send(command.RedoCommand())">Redo</button>
    <p v-if="error" role="alert">{{ error.reason }}</p>
    <button class="todo-erase" @click="send(command.EraseCommand())">Erase all</button>
  </div>
</template>
