import { Chat, Message, Thread } from './objects'

export function sampleChat(): Chat {
  return new Chat([
    new Thread('Releases', [
      new Message('Build bot', 'Version 2.4 is tagged.', true),
      new Message('You', 'Ship it once the checks pass.', true),
      new Message('Build bot', 'All checks have passed.'),
      new Message('Deploy bot', 'Version 2.4 is live in two of three regions.'),
    ]),
    new Thread('Alerts', [
      new Message('Watch bot', 'The queue is over 1,000 jobs long.', true),
      new Message('Watch bot', 'The queue is back to normal.'),
    ]),
    new Thread('Lunch', [new Message('Menu bot', 'Today there is lentil soup.', true)]),
  ])
}
