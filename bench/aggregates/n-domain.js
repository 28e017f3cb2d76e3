import * as domain from '@nivinjoseph/n-domain'
import * as util from '@nivinjoseph/n-util'
import ts from 'typescript'

// Its classes need decorators, which Node does not run, so they are compiled first.
const SOURCE = `
export function define({ AggregateRoot, AggregateStateFactory, DomainEvent }, { serialize }) {
  class Factory extends AggregateStateFactory {
    create() { return { ...this.createDefaultAggregateState(), isOpen: false, cents: 0, moves: 0 } }
  }

  class AccountEvent extends DomainEvent {
    get refType() { return 'Account' }
  }

  @serialize('Bench')
  class Opened extends AccountEvent {
    constructor(data) { super({ ...data, $isCreatedEvent: true }) }
    applyEvent(state) { state.id = '1'; state.isOpen = true }
  }

  @serialize('Bench')
  class Deposited extends AccountEvent {
    constructor(data) { super(data); this._cents = data.cents }
    @serialize get cents() { return this._cents }
    applyEvent(state) { state.cents += this._cents; state.moves++ }
  }

  @serialize('Bench')
  class Withdrawn extends AccountEvent {
    constructor(data) { super(data); this._cents = data.cents }
    @serialize get cents() { return this._cents }
    applyEvent(state) { state.cents -= this._cents; state.moves++ }
  }

  @serialize('Bench')
  class Account extends AggregateRoot {
    constructor(context, events, state) { super(context, events, new Factory(), state) }
    get summary() { return this.state.cents + ' ' + this.state.moves + ' ' + this.version }
    deposit(cents) { this.applyEvent(new Deposited({ cents })) }
    withdraw(cents) { this.applyEvent(new Withdrawn({ cents })) }
  }

  return { Account, Opened }
}`

export async function prepare(moves) {
  const { outputText } = ts.transpileModule(SOURCE, {
    compilerOptions: { target: 'es2022', module: 'esnext' },
  })
  const { define } = await import(`data:text/javascript,${encodeURIComponent(outputText)}`)
  const { Account, Opened } = define(domain, util)
  const context = new domain.ConfigurableDomainContext('bench')
  const account = new Account(context, [new Opened({})])
  for (const { kind, cents } of moves) account[kind](cents)
  return {
    events: account.events.map((event) => event.serialize()),
    rebuild: (events) => domain.AggregateRoot.deserializeFromEvents(context, Account, events).summary,
  }
}
