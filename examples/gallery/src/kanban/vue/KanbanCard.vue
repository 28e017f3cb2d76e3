<script setup lang="ts">
import { useDomain, useQuery, useSend, useStore } from '@ambit/vue'
import { onWatcherCleanup, useTemplateRef, watchPostEffect } from 'vue'
import { bindCardText } from '../card-text'
import { BoardDomain } from '../domains/board'

const { id } = defineProps<{ id: string }>()

const store = useStore()
const send = useSend()
const { query, command } = useDomain(BoardDomain())
const writers = useQuery(() => query.WritersQuery(id))
const field = useTemplateRef('field')
watchPostEffect(() => {
  if (field.value) onWatcherCleanup(bindCardText(store, id, field.value))
})
</script>

<template>
  <li v-bind="{ class: 'kanban-card', 'data-card': id }">
    <span class="kanban-handle" role="button" tabindex="0" draggable="true" aria-label="Move card" />
    <textarea ref="field" class="kanban-text" aria-label="Card text" placeholder="Write something" rows="2" />
    <button class="kanban-remove" aria-label="Remove card" @click="send(command.RemoveCommand(id))">×</button>
    <mark v-if="writers.length > 0">{{ writers.map(({ presence }) => presence.name).join(', ') }}</mark>
  </li>
</template>
