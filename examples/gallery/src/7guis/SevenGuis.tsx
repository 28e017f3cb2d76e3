import { type ReactElement, type ReactNode, useId } from 'react'
import { Cells } from './cells/Cells'
import { CircleDrawer } from './circles/CircleDrawer'
import { Counter } from './counter/Counter'
import { Crud } from './crud/Crud'
import { FlightBooker } from './flight/FlightBooker'
import { TemperatureConverter } from './temperature/TemperatureConverter'
import { Timer } from './timer/Timer'

export function SevenGuis(): ReactElement {
  return (
    <div className="guis">
      <header>
        <h1>7GUIs</h1>
        <p className="muted">
          The seven tasks of Eugen Kiss’s <a href="https://eugenkiss.github.io/7guis/">benchmark</a> for user
          interfaces. The logic of each is a domain that knows nothing of React.
        </p>
      </header>
      <Task title="Counter" about="One state and one command." size="third">
        <Counter />
      </Task>
      <Task title="Temperature Converter" about="Each field follows the other." size="third">
        <TemperatureConverter />
      </Task>
      <Task title="Flight Booker" about="Only a trip that makes sense can be booked." size="tall">
        <FlightBooker />
      </Task>
      <Task title="Timer" about="An effect that ticks only while there is time left." size="two-thirds">
        <Timer />
      </Task>
      <Task title="CRUD" about="A collection, and a filtered view of it." size="half">
        <Crud />
      </Task>
      <Task title="Circle Drawer" about="Click to draw. Right-click a circle to resize it." size="half">
        <CircleDrawer />
      </Task>
      <Task title="Cells" about="Each cell is a query, so an edit runs only what depends on it." size="full">
        <Cells />
      </Task>
    </div>
  )
}

interface TaskProps {
  readonly title: string
  readonly about: string
  readonly size: 'third' | 'tall' | 'half' | 'two-thirds' | 'full'
  readonly children: ReactNode
}

function Task({ title, about, size, children }: TaskProps): ReactElement {
  const id = useId()
  return (
    <section className={`card guis-task guis-${size}`} aria-labelledby={id}>
      <header>
        <h2 id={id}>{title}</h2>
        <p className="muted">{about}</p>
      </header>
      {children}
    </section>
  )
}
