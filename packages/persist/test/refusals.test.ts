import { memoryStorage } from '@ambit/persist'
import { describe, expect, it } from 'vitest'
import { openTab, recordsOf, row, settle } from './support'

/** A tab whose store rolls back each commit that makes the title 'Plans', for as long as `guard.isOn`. */
async function guardedTab(storage) {
  const guard = { isOn: true }
  const compare = (previous, next) => {
    if (guard.isOn && next === 'Plans') throw new Error('No')
    return previous === next
  }
  return { tab: await openTab(storage, { title: { compare } }), guard }
}

describe.each(['at the start', 'from another tab'])('a value that the store refused %s', (moment) => {
  async function refused() {
    const storage = memoryStorage()
    const writer = await openTab(storage)
    await writer.save(writer.setTitle(moment === 'at the start' ? 'Plans' : 'Drafts'))
    const { tab, guard } = await guardedTab(storage)
    await writer.save(writer.setTitle('Plans'))
    await settle(writer, tab)
    expect([tab.status(), tab.reported()]).toEqual(['failed', ['load-refused']])
    /** The first row changes the head, which makes every tab load again. */
    const loadAgain = () => writer.save(writer.Notes.put(row('a'))).then(() => settle(writer, tab))
    return { storage, tab, guard, loadAgain }
  }

  it('is refused by the next load too, and is not overwritten', async () => {
    const { storage, tab, loadAgain } = await refused()
    await loadAgain()
    const before = await recordsOf(storage)
    await tab.save(tab.setTitle('Mine'))
    expect([tab.status(), await recordsOf(storage)]).toEqual(['failed', before])
  })

  it('shows with the next load that the store takes', async () => {
    const { tab, guard, loadAgain } = await refused()
    guard.isOn = false
    await loadAgain()
    expect([tab.status(), tab.title(), tab.ids()]).toEqual(['ready', 'Plans', 'a'])
  })
})
