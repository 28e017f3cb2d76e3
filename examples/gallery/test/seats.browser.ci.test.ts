import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { httpEventStore } from '@ambit/events'
import { expect, it } from 'vitest'
import { describeInBrowser, expectText, serveGallery } from './browser'

let api

async function serve(name) {
  const folder = (process.env.SEATS_DIR = mkdtempSync(join(tmpdir(), 'ambit-seats-')))
  const { url, close } = await serveGallery(name)
  api = new URL('seats-api', url)
  await fetch(`${api}/health`)
  return { url, close: () => close().then(() => rmSync(folder, { recursive: true })) }
}

const seat = (desk, name) => desk.getByRole('button', { name: new RegExp(`^${name},`) })
const expectStatus = (desk) => expectText(desk.getByRole('status'))
const hallOf = (desk) =>
  desk
    .locator('.seat:is([data-holder], [data-waiting])')
    .evaluateAll((seats) => seats.map((seat) => seat.ariaLabel))
const expectHall = (desk) => expect.poll(() => hallOf(desk), { timeout: 30_000 })

/** Chromium logs each request that fails. */
function takeFailedRequests(page) {
  const others = page.problems
    .splice(0)
    .filter((text) => !/^Failed to load resource: .*(net::ERR_|409)/.test(text))
  page.problems.push(...others)
}

describeInBrowser(
  'the seat booking',
  (open) => {
    it(
      'gives a seat that two users booked offline to one, and tells the other',
      { timeout: 120_000 },
      async () => {
        const users = [await open('/seats?hall=race&desk=east'), await open('/seats?hall=race&desk=west')]
        const [east, west] = users
        await seat(east, 'A1').click()
        for (const user of users) {
          await expectHall(user).toEqual(['A1, east desk'])
          await user.context().setOffline(true)
          await expectStatus(user).toBe('Offline')
          await seat(user, 'C4').click()
        }
        await seat(west, 'E8').click()
        await expectStatus(west).toBe('Offline, 2 waiting')

        // The page's own files come back, as they would from a cache. The server stays out of reach.
        await west.route('**/seats-api/**', (route) => route.abort())
        await west.context().setOffline(false)
        await west.reload()
        await expectStatus(west).toBe('Offline, 2 waiting')
        expect(await hallOf(west)).toEqual([
          'A1, east desk',
          'C4, west desk, waiting',
          'E8, west desk, waiting',
        ])
        await west.context().setOffline(true)
        await west.unrouteAll()

        await Promise.all(users.map((user) => user.context().setOffline(false)))
        for (const user of users) await expectStatus(user).toBe('Synced')
        const events = httpEventStore(api, { token: 'desk-east' })
        const bookings = await events.query({
          subject: '/halls/race',
          where: { field: 'data.seat', op: '=', value: 'C4' },
        })
        expect(bookings).toHaveLength(1)
        const { actor } = bookings[0]
        for (const user of users)
          await expectHall(user).toEqual(['A1, east desk', `C4, ${actor} desk`, 'E8, west desk'])
        const [winner, loser] = actor === 'east' ? users : [west, east]
        await expectText(loser.getByRole('alert')).toBe(`C4 went to the ${actor} desk first.`)
        expect(await winner.getByRole('alert').count()).toBe(0)
        users.forEach(takeFailedRequests)
      },
    )

    it('takes one of two desks on a page offline, and back', async () => {
      const page = await open('/seats?hall=pair')
      const [east, west] = ['east', 'west'].map((desk) => page.getByRole('region', { name: `${desk} desk` }))
      await seat(west, 'B2').click()
      await expectHall(east).toEqual(['B2, west desk'])
      await west.getByLabel('Online').uncheck()
      await seat(west, 'B2').click()
      await seat(west, 'D5').click()
      await seat(east, 'D5').click()
      await expectHall(east).toEqual(['B2, west desk', 'D5, east desk'])
      await expectHall(west).toEqual(['B2, free, waiting', 'D5, west desk, waiting'])
      await west.getByLabel('Online').check()
      for (const desk of [east, west]) await expectHall(desk).toEqual(['D5, east desk'])
      await west.getByRole('button', { name: 'Dismiss' }).click()
      expect(await page.getByRole('alert').count()).toBe(0)
      takeFailedRequests(page)
    })

    it('keeps working with more observers than a browser has connections', async () => {
      const page = await open('/seats?hall=crowd')
      const source = new URL('../../../packages/events/src/index.ts', import.meta.url).pathname
      await page.addScriptTag({
        type: 'module',
        content: `
          import { httpEventStore } from '/@fs${source}'
          window.heard = 0
          for (let count = 0; count < 8; count++) {
            const observer = httpEventStore('/seats-api', { token: 'desk-east' }).observe('/halls/crowd')
            void (async () => { for await (const event of observer) heard += event.version })()
          }`,
      })
      const east = page.getByRole('region', { name: 'east desk' })
      for (const [name, sum] of [
        ['A1', 8],
        ['A2', 24],
      ]) {
        await seat(east, name).click()
        await expect.poll(() => page.evaluate('window.heard'), { timeout: 30_000 }).toBe(sum)
      }
    })

    it('has the server refuse what the page would not send', async () => {
      const [east, west] = ['east', 'west'].map((desk) => httpEventStore(api, { token: `desk-${desk}` }))
      const send = (events, type, seat, version) =>
        events.append([{ subject: '/halls/rules', type, data: { seat } }], {
          expect: { '/halls/rules': version },
        })
      await send(east, 'seat.booked', 'A1', 0)
      await expect(send(west, 'seat.booked', 'A1', 1)).rejects.toThrow('A1 went to the east desk first.')
      await expect(send(west, 'seat.released', 'A1', 1)).rejects.toThrow("not this desk's")
      await expect(send(west, 'seat.booked', 'Z9', 1)).rejects.toThrow('no such seat')
      const twice = Array(2).fill({ subject: '/halls/rules', type: 'seat.booked', data: { seat: 'B1' } })
      await expect(west.append(twice, { expect: { '/halls/rules': 1 } })).rejects.toThrow(
        'B1 went to the west desk',
      )
      await expect(send(west, 'seat.booked', 'A1', 0)).rejects.toMatchObject({ code: 'conflict' })
    })
  },
  serve,
)
