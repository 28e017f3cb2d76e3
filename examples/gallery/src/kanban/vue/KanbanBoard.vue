<script setup lang="ts">
import { useDomain, useQuery, useSend } from '@ambit/vue'
import { BoardDomain, COLUMNS } from '../domains/board'
import { ConnectionDomain } from '../domains/connection'
import KanbanColumn from './KanbanColumn.vue'

defineProps<{ name: string }>()

const send = useSend()
const { query, command } = useDomain(BoardDomain())
const connection = useDomain(ConnectionDomain())
const canUndo = useQuery(query.CanUndoQuery())
const canRedo = useQuery(query.CanRedoQuery())
const peers = useQuery(query.PeersQuery())
const isWanted = useQuery(connection.query.WantedQuery())
const status = useQuery(connection.query.StatusQuery())
</script>

<template>
  <header class="controls">
    <h2>{{ name }}, in Vue</h2>
    <ul class="kanban-peers" aria-label="Also here">
      <li v-for="{ client, presence } in peers" :key="client">{{ presence.name }}</li>
    </ul>
    <output class="muted">{{ status }}</output>
    <label>
      <input
        type="checkbox"
        role="switch"
        :checked="isWanted"
        @change="send(connection.command.SwitchCommand(!isWanted))"
      />
      Online
    </label>
    <button :disabled="!canUndo" @click="send(command.UndoCommand())">Undo</button>
    <button :disabled="!canRedo" @click="send(command.RedoCommand())">Redo</button>
  </header>
  <div class="kanban-columns">
    <KanbanColumn v-for="column in COLUMNS" :key="column" :column="column" />
  </div>
</template>
