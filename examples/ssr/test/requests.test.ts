import { afterEach, describe, expect, it, vi } from 'vitest'
import { timetable } from '../src/board/timetable.ts'
import { listen, renderers } from './http.ts'

afterEach(() => void vi.restoreAllMocks())

describe.each(renderers)('a server with %s', (_, renderPage) => {
  it('gives each of 200 interleaved requests its own user and trains alone', async () => {
    const { request } = await listen(renderPage)
    // No account is answered until all have been asked for.
    const { account } = timetable
    const waiting = []
    vi.spyOn(timetable, 'account').mockImplementation(async (...args) => {
      await new Promise((resolve) => waiting.push(resolve) === 200 && waiting.reverse().forEach((go) => go()))
      return account(...args)
    })
    const users = Array.from({ length: 200 }, (_, index) => `user-${index}-${'x'.repeat(1 + (index % 3))}`)
    const pages = await Promise.all(users.map((user) => request(user)))
    pages.forEach((html, index) => {
      const found = (pattern) => [...new Set(html.match(pattern))]
      expect([found(/user-\d+-x+/g), found(/IC \d/g)]).toEqual([
        [users[index]],
        [`IC ${(users[index].length % 3) + 1}`],
      ])
    })
  })

  it('stops the loads of a request whose browser has gone, and logs nothing', async () => {
    const { request } = await listen(renderPage)
    const logs = ['error', 'warn'].map((level) => vi.spyOn(console, level))
    const account = vi.spyOn(timetable, 'account').mockReturnValue(new Promise(() => {}))
    const controller = new AbortController()
    const page = request('gone', controller.signal)
    await vi.waitFor(() => expect(account).toHaveBeenCalled(), { timeout: 10_000 })
    controller.abort()
    await expect(page).rejects.toThrow()
    await vi.waitFor(() => expect(account.mock.calls[0][1].aborted).toBe(true), { timeout: 10_000 })
    account.mockRestore()
    expect(await request('next')).toContain('IC 200')
    expect(logs.flatMap((log) => log.mock.calls)).toEqual([])
  })
})
