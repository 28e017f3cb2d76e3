<script setup lang="ts">
import { useDomain, useQuery, useSend } from '@ambit/vue'
import type { Departure } from '../board/api'
import { BoardDomain } from '../board/domain'
import { clockTime } from '../board/time'

const { departure } = defineProps<{ departure: Departure }>()
const send = useSend()
const { query, command } = useDomain(BoardDomain())
const isPinned = useQuery(() => query.IsPinnedQuery(departure.train))
</script>

<template>
  <tr>
    <td>{{ clockTime(departure.at) }}</td>
    <td>{{ departure.train }}</td>
    <td>{{ departure.to }}</td>
    <td><button :aria-pressed="isPinned" @click="send(command.PinCommand(departure.train))">Pin</button></td>
  </tr>
</template>
