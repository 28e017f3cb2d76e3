import { defineAggregate, refuse } from '@ambit/events'

export const ROWS = ['A', 'B', 'C', 'D', 'E']
export const seatsOf = (row: string): string[] =>
  Array.from({ length: 8 }, (_, index) => `${row}${index + 1}`)

/** The desk that holds each seat that is booked. */
export type Holders = Readonly<Record<string, string | undefined>>

/** Why a desk cannot book or release a seat, if it cannot. The browser asks first, and the server asks again. */
export function objectionTo(holders: Holders, type: string, seat: string, desk?: string): string | undefined {
  if (!ROWS.flatMap(seatsOf).includes(seat)) return 'The hall has no such seat.'
  const holder = holders[seat]
  if (type === 'seat.booked') return holder && `${seat} went to the ${holder} desk first.`
  if (type === 'seat.released') return holder === desk ? undefined : `${seat} is not this desk's to release.`
  return 'A seat can only be booked or released.'
}

export function holdersAfter(holders: Holders, type: string, seat: string, desk?: string): Holders {
  if (type === 'seat.booked') return { ...holders, [seat]: desk }
  return Object.fromEntries(Object.entries(holders).filter(([other]) => other !== seat))
}

const evolver = (
  holders: Holders,
  { seat }: { seat: string },
  event: { type: string; actor?: string },
): Holders => holdersAfter(holders, event.type, seat, event.actor)

function decider<Type extends string>(type: Type) {
  return (holders: Holders, seat: string, { actor }: { actor?: string }) => {
    const objection = objectionTo(holders, type, seat, actor)
    return objection ? refuse(objection) : { type, data: { seat } }
  }
}

export const Hall = defineAggregate({
  name: 'Hall',
  subject: '/halls',
  initial: (): Holders => ({}),
  evolve: { 'seat.booked': evolver, 'seat.released': evolver },
  decide: { book: decider('seat.booked'), release: decider('seat.released') },
})
