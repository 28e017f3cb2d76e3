import { Birthday, CalendarDate, DateTime } from '@ambit/ddd/values'
import fc from 'fast-check'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { coded, seeded } from './support'

const day = CalendarDate.fromContent
const time = DateTime.fromContent

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllEnvs()
})

describe('a calendar date', () => {
  it('adds months up to the end of a shorter one, and then days', () => {
    expect(day('2024-01-31').add({ months: 1 }).value).toBe('2024-02-29')
    expect(day('2024-02-29').add({ years: 1, days: 1 }).value).toBe('2025-03-01')
    expect(day('2024-03-31').subtract({ months: 13, weeks: 1 }).value).toBe('2023-02-21')
  })

  it('counts and orders days as it adds them', () => {
    fc.assert(
      fc.property(fc.integer({ min: -700_000, max: 700_000 }), (days) => {
        const [start, end] = [day('2000-01-03'), day('2000-01-03').add({ days })]
        expect([start.daysUntil(end), end.compare(start), start.isBefore(end), start.isAfter(end)]).toEqual([
          days,
          Math.sign(days),
          days > 0,
          days < 0,
        ])
        expect(end.dayOfWeek).toBe((((days % 7) + 7) % 7) + 1)
      }),
      seeded,
    )
  })

  it('throws for a misspelt or broken duration, and past the last year', () => {
    for (const period of [{ day: 1 }, { hours: 1 }, { days: 0.5 }, 3, null, { years: 8000 }, { days: 1e15 }])
      expect(() => day('2024-01-01').add(period)).toThrow(coded('invalid-argument'))
  })

  it.each(['Pacific/Kiritimati', 'America/Los_Angeles'])('is the same day on a machine in %s', (zone) => {
    vi.stubEnv('TZ', zone)
    expect([day('2024-03-10').format('en-US'), day('2024-03-10').add({ days: 1 }).value]).toEqual([
      'Mar 10, 2024',
      '2024-03-11',
    ])
  })

  it('knows today in a zone', () => {
    vi.setSystemTime('2030-01-01T02:00:00Z')
    expect(['UTC', 'America/Lima'].map((zone) => CalendarDate.today(zone).value)).toEqual([
      '2030-01-01',
      '2029-12-31',
    ])
    expect(DateTime.now().value).toBe('2030-01-01T02:00:00.000Z')
  })
})

describe('a moment', () => {
  it("adds days by a zone's clocks, and hours as they pass", () => {
    const noon = time('2024-03-30T12:00+01:00')
    expect(noon.add({ days: 1 }, 'Europe/Berlin')).toStrictEqual(time('2024-03-31T12:00+02:00'))
    expect(noon.add({ hours: 24 }, 'Europe/Berlin')).toStrictEqual(time('2024-03-31T13:00+02:00'))
    expect(noon.subtract({ months: 1, minutes: 1, seconds: 1, milliseconds: 1 }).value).toBe(
      '2024-02-29T10:58:58.999Z',
    )
    const repeated = time('2024-10-27T02:30+01:00')
    expect(repeated.millisecondsUntil(repeated.add({ days: 0, seconds: 1 }, 'Europe/Berlin'))).toBe(1000)
    expect(() => noon.add({ hours: 1e9 })).toThrow(coded('invalid-argument'))
  })

  it('compares, formats, and gives its day in a zone', () => {
    const [early, late] = [time('2024-01-01T01:00+02:00'), time('2023-12-31T23:30Z')]
    expect([early.isBefore(late), early.isAfter(late), late.compare(early)]).toEqual([true, false, 1])
    expect(late.toCalendarDate('Asia/Tokyo')).toStrictEqual(day('2024-01-01'))
    expect(late.format('de', { timeZone: 'Europe/Berlin' })).toBe('01.01.2024, 00:30')
    expect(late.format('de', { timeZone: 'UTC', year: 'numeric' })).toBe('2023')
  })
})

describe('a birthday', () => {
  it('gives the age, and the next one', () => {
    const leapling = Birthday.fromContent('2004-02-29')
    const days = ['2022-02-28', '2022-03-01', '2023-03-02', '2024-02-29'].map(day)
    expect(days.map((on) => leapling.age(on))).toEqual([17, 18, 19, 20])
    expect(days.map((from) => leapling.next(from).value)).toEqual([
      '2022-03-01',
      '2022-03-01',
      '2024-02-29',
      '2024-02-29',
    ])
    vi.setSystemTime('2030-06-15T12:00:00Z')
    expect(leapling.age()).toBe(26)
  })

  it('still loads on a machine whose clock is behind', () => {
    vi.setSystemTime('2030-06-15T12:00:00Z')
    expect([Birthday.create('2030-06-20').ok, Birthday.fromContent('2030-06-20').value]).toEqual([
      false,
      '2030-06-20',
    ])
  })
})

it('names a time zone that does not exist', () => {
  const now = DateTime.now()
  for (const use of [
    (zone) => now.add({ days: 1 }, zone),
    (zone) => now.subtract({ hours: 1 }, zone),
    (zone) => now.toCalendarDate(zone),
    (zone) => CalendarDate.today(zone),
  ])
    expect(() => use('Europe/Atlantis')).toThrow(/time zone.*invalid-argument/)
})
