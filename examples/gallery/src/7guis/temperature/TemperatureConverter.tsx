import { useDomain, useQuery, useSend } from '@ambit/react'
import type { ReactElement } from 'react'
import { Field } from '../Field'
import { type Scale, TemperatureDomain } from './domain'

export function TemperatureConverter(): ReactElement {
  return (
    <div className="guis-pair">
      <Degrees scale="celsius" label="Celsius" />
      <Degrees scale="fahrenheit" label="Fahrenheit" />
    </div>
  )
}

function Degrees({ scale, label }: { scale: Scale; label: string }): ReactElement {
  const send = useSend()
  const { query, command } = useDomain(TemperatureDomain())
  const { text, problem } = useQuery(query.FieldQuery(scale))
  return (
    <Field
      label={label}
      value={text}
      problem={problem}
      onText={(text) => send(command.TypeCommand({ scale, text }))}
    />
  )
}
