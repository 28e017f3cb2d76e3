import { useDomain, useQuery, useSend } from '@ambit/react'
import { type ComponentProps, type ReactElement, type SubmitEvent, useId } from 'react'
import { flushSync } from 'react-dom'
import { CheckoutDomain } from '../domains/checkout'
import { type FieldName, FormDomain } from '../domains/form'

export const FORM_ID = 'delivery'

const COUNTRIES = ['BR', 'FR', 'DE', 'NL', 'PT', 'GB', 'US']
const countryNames = new Intl.DisplayNames('en', { type: 'region' })

export function DeliveryForm(): ReactElement {
  const send = useSend()
  const { PlaceCommand } = useDomain(CheckoutDomain()).command

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault()
    flushSync(() => send(PlaceCommand()))
    event.currentTarget.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus()
  }

  return (
    <form id={FORM_ID} className="card stack" aria-label="Delivery" noValidate onSubmit={submit}>
      <h2>Delivery</h2>
      <div className="fields">
        <Field field="name" label="Name" autoComplete="name" />
        <Field field="email" label="Email" autoComplete="email" inputMode="email" />
        <Field field="street" label="Street" autoComplete="address-line1" />
        <Field field="city" label="City" autoComplete="address-level2" />
        <Country />
        <Field field="postalCode" label="Postal code" autoComplete="postal-code" />
        <Field field="phone" label="Phone (optional)" autoComplete="tel" type="tel" />
        <Field field="tip" label="Tip in euros (optional)" autoComplete="off" inputMode="decimal" />
      </div>
    </form>
  )
}

interface FieldProps extends ComponentProps<'input'> {
  readonly field: FieldName
  readonly label: string
}

function Field({ field, label, ...input }: FieldProps): ReactElement {
  const id = useId()
  const send = useSend()
  const { query, command } = useDomain(FormDomain())
  const text = useQuery(query.TextQuery(field))
  const problem = useQuery(query.ProblemQuery(field))

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        {...input}
        id={id}
        value={text}
        aria-invalid={problem !== undefined}
        aria-describedby={`${id}-problem`}
        onChange={(event) => send(command.TypeCommand({ field, text: event.target.value }))}
        onBlur={() => text && send(command.VisitCommand(field))}
      />
      <small id={`${id}-problem`} aria-live="polite">
        {problem}
      </small>
    </div>
  )
}

function Country(): ReactElement {
  const id = useId()
  const send = useSend()
  const { query, command } = useDomain(FormDomain())

  return (
    <div className="field">
      <label htmlFor={id}>Country</label>
      <select
        id={id}
        autoComplete="country"
        value={useQuery(query.TextQuery('country'))}
        onChange={(event) => send(command.TypeCommand({ field: 'country', text: event.target.value }))}
      >
        {COUNTRIES.map((code) => (
          <option key={code} value={code}>
            {countryNames.of(code)}
          </option>
        ))}
      </select>
    </div>
  )
}
