import { type ComponentProps, type ReactElement, useId } from 'react'

interface FieldProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  readonly label: string
  /** What is wrong with the text, if anything. */
  readonly problem?: string | undefined
  readonly onText: (text: string) => void
}

export function Field({ label, problem, onText, ...input }: FieldProps): ReactElement {
  const id = useId()
  return (
    <div className="guis-field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        autoComplete="off"
        aria-invalid={problem !== undefined}
        aria-describedby={problem && `${id}-problem`}
        onChange={(change) => onText(change.target.value)}
        {...input}
      />
      {problem && (
        <p id={`${id}-problem`} role="alert">
          {problem}
        </p>
      )}
    </div>
  )
}
