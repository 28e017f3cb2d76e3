import { Birthday, CalendarDate, DateTime } from '@ambit/ddd/values'

const local = (date, locale) => ({ date, locale })
const berlin = (dateTime) => ({ dateTime, timeZone: 'europe/berlin' })

export const times = [
  {
    type: CalendarDate,
    same: [
      ['2024-03-05', ' 2024/3/5 ', '2024.03.05', '20240305', '5 MARCH 2024', 'Mar 5th, 2024', '05-mar-2024'],
      [
        '2024-03-05',
        local('3/5/2024', 'en-US'),
        local('05/03/2024', 'en-GB'),
        local('5.3.2024', 'de'),
        '2024年3月5日',
        local('2024-03-05', 'th'),
      ],
      [
        '2024-03-05',
        local('5. März 2024', 'de'),
        local('5 de março de 2024', 'pt'),
        local('5 марта 2024 г.', 'ru'),
      ],
      ['2024-12-25', '25/12/2024', '12/25/2024', local('25 déc. 2024', 'fr')],
      ['0050-02-02', '2/2/0050'],
    ],
    refused: {
      'ambiguous-date': [
        '01/02/2024',
        '5 March 24',
        '24-03-05',
        new Date(0),
        local('01/02/2024', 'ja'),
        local('5/3/2567', 'th'),
        local('۱۴۰۲/۱۲/۱۵', 'fa'),
      ],
      'no-such-date': ['2023-02-29', '2024-13-01', '0000-01-01', local('25/12/2024', 'en-US')],
      'invalid-date': [
        'tomorrow',
        '45356',
        '2024-03',
        '5 Ma 2024',
        '2024-03-05T10:00Z',
        '12024-01-01',
        '-2024-01-01',
        local('5 jui 2024', 'fr'),
      ],
    },
    holding: (text) => [local(text, 'en'), local('2024-01-01', text)],
  },
  {
    type: Birthday,
    same: [['1990-07-14', '14 july 1990', local('14.07.1990', 'de'), CalendarDate.fromContent('1990-07-14')]],
    refused: { 'in-the-future': ['2999-01-01'], 'too-old': ['1090-07-14'], 'ambiguous-date': ['7/8/1990'] },
  },
  {
    type: DateTime,
    same: [
      ['2024-03-05T17:30:00.000Z', ' 2024-03-05t17:30z ', '2024-03-05 18:30 +01:00', '2024-03-05T12:00-0530'],
      [
        '2024-03-05T17:30:00.000Z',
        'March 5, 2024 at 5:30 PM UTC',
        berlin('2024-03-05T18:30'),
        new Date(1709659800000),
      ],
      ['2024-03-05T00:00:00.120Z', '2024-03-05 12:00:00,12 a.m. GMT', '2024-03-05 00:00:00.120999+00'],
    ],
    refused: {
      'ambiguous-time': ['2024-03-05T17:30', berlin('2024-03-31 02:30'), berlin('2024-10-27 02:30')],
      'invalid-time': [
        '2024-03-05',
        '2024-03-05T24:00Z',
        '2024-03-05 13:00 pm Z',
        '9999-12-31T23:00-05',
        new Date(NaN),
      ],
      'no-such-date': ['2024-02-30T10:00Z'],
      'invalid-time-zone': [{ dateTime: '2024-03-05T17:30', timeZone: 'Mars/Base' }],
    },
    holding: (text) => [berlin(text), { dateTime: '2024-03-05T17:30', timeZone: text }],
  },
]
