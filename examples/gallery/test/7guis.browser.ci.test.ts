import { expect, it } from 'vitest'
import { describeInBrowser, expectText } from './browser'

const button = (task, name) => task.getByRole('button', { name, exact: true })
const field = (task, name) => task.getByLabel(name, { exact: true })

describeInBrowser('7GUIs', (open) => {
  async function openTask(name, prepare?) {
    const page = await open('/7guis', prepare)
    // A search by role would weigh each of the sheet's 2,600 cells.
    const task = page.locator('section', { has: page.locator(`h2:text-is("${name}")`) })
    await task.waitFor()
    return { page, task }
  }

  it('counts clicks', async () => {
    const { task } = await openTask('Counter')
    await expectText(task.getByRole('status')).toBe('0')
    await button(task, 'Count').click({ clickCount: 2 })
    await expectText(task.getByRole('status')).toBe('2')
  })

  it('converts temperatures both ways, and leaves the other field alone on bad input', async () => {
    const { task } = await openTask('Temperature Converter')
    const [celsius, fahrenheit] = [field(task, 'Celsius'), field(task, 'Fahrenheit')]
    await celsius.fill('100')
    expect(await fahrenheit.inputValue()).toBe('212')
    await fahrenheit.fill('0')
    expect(await celsius.inputValue()).toBe('-17.78')

    await celsius.fill('12x')
    await expectText(task.getByRole('alert')).toContain('Type a number')
    await celsius.fill('-300')
    await expectText(task.getByRole('alert')).toContain('absolute zero')
    await celsius.fill('-')
    expect(await task.getByRole('alert').count()).toBe(0)
    expect(await fahrenheit.inputValue()).toBe('0')
  })

  it('books only a flight whose dates make sense', async () => {
    const { task } = await openTask('Flight Booker')
    const [start, end, book] = [field(task, 'Departure'), field(task, 'Return'), button(task, 'Book')]
    expect([await end.isEnabled(), await book.isEnabled()]).toEqual([false, true])
    await start.fill('29.02.2031')
    await expectText(task.getByRole('alert')).toContain('real date')
    expect(await book.isEnabled()).toBe(false)
    await start.fill('29.02.2032')
    await book.click()
    await expectText(task.getByRole('status')).toBe('You have booked a one-way flight on 29 February 2032.')

    await task.getByRole('combobox').selectOption('return')
    await end.fill('28.02.2032')
    await expectText(task.getByRole('alert')).toContain('before the departure')
    expect(await book.isEnabled()).toBe(false)
    await end.fill('1.3.2032')
    await end.press('Enter')
    await expectText(task.getByRole('status')).toContain('29 February 2032, returning on 1 March 2032')

    await end.fill('soon')
    await task.getByRole('combobox').selectOption('one-way')
    expect(await book.isEnabled()).toBe(true)
  })

  it('runs the timer up to its duration, and on when that grows', async () => {
    const { page, task } = await openTask('Timer', (page) => page.clock.install())
    const [elapsed, duration] = [task.getByRole('timer'), task.getByRole('slider')]
    const progress = () => task.getByRole('progressbar').evaluate((bar) => bar.value)
    await page.clock.pauseAt(Date.now() + 60_000)
    await expectText(elapsed).toBe('15.0 s')

    await button(task, 'Reset').click()
    await page.clock.runFor(3_000)
    await expectText(elapsed).toBe('3.0 s')
    expect(await progress()).toBeCloseTo(0.2)
    await duration.fill('4000')
    expect(await progress()).toBeCloseTo(0.75)
    await page.clock.runFor(5_000)
    await expectText(elapsed).toBe('4.0 s')

    await duration.fill('10000')
    await page.clock.runFor(1_000)
    await expectText(elapsed).toBe('5.0 s')
    await duration.fill('0')
    await page.clock.runFor(1_000)
    expect([await elapsed.innerText(), await progress()]).toEqual(['5.0 s', 1])
  })

  it('creates, filters, updates and deletes people', async () => {
    const { task } = await openTask('CRUD')
    const listed = () => task.locator('option:not([hidden])').allInnerTexts()
    await button(task, 'Create').click()
    expect(await task.getByRole('alert').allInnerTexts()).toEqual(['Type a name.', 'Type a surname.'])

    await field(task, 'Filter by prefix').fill('f')
    expect(await listed()).toEqual(['Faraday, Michael', 'Franklin, Rosalind'])
    await task.getByRole('option', { name: 'Faraday' }).click()
    await field(task, 'Name').fill('<b>M.</b>')
    await button(task, 'Update').click()
    expect(await listed()).toEqual(['Faraday, <b>M.</b>', 'Franklin, Rosalind'])

    await field(task, 'Filter by prefix').fill('fr')
    expect(await button(task, 'Delete').isEnabled()).toBe(false)
    await task.getByRole('option', { name: 'Franklin' }).click()
    await button(task, 'Delete').click()
    expect(await listed()).toEqual([])

    await field(task, 'Name').fill('Lise')
    await field(task, 'Surname').fill(' Meitner ')
    await button(task, 'Create').click()
    expect((await listed()).slice(2)).toEqual(['Faraday, <b>M.</b>', 'Noether, Emmy', 'Meitner, Lise'])
  })

  async function openDrawer() {
    const { page, task } = await openTask('Circle Drawer')
    const radii = () => task.locator('circle').evaluateAll((all) => all.map((one) => one.r.baseVal.value))
    return { page, task, radii, canvas: task.getByRole('application') }
  }

  it('draws circles, and undoes a whole adjustment as one step', async () => {
    const { task, canvas, radii } = await openDrawer()
    expect(await button(task, 'Undo').isEnabled()).toBe(false)
    await canvas.click({ position: { x: 100, y: 100 } })
    await canvas.click({ position: { x: 130, y: 100 } })
    await canvas.hover({ position: { x: 112, y: 100 } })
    await expect.poll(() => task.locator('circle').first().getAttribute('class')).toBe('selected')

    await canvas.click({ position: { x: 118, y: 100 }, button: 'right' })
    await task.getByRole('menuitem').click()
    for (const diameter of ['60', '90', '120']) await task.getByRole('slider').fill(diameter)
    expect(await radii()).toEqual([20, 60])
    await button(task, 'Done').click()
    await button(task, 'Undo').click()
    expect(await radii()).toEqual([20, 20])
    await button(task, 'Redo').click()
    expect(await radii()).toEqual([20, 60])

    await button(task, 'Undo').click({ clickCount: 2 })
    expect(await radii()).toEqual([20])
    await canvas.click({ position: { x: 300, y: 200 } })
    expect(await button(task, 'Redo').isEnabled()).toBe(false)
  })

  it('draws by keyboard, and keeps no step for an adjustment that is cancelled or changes nothing', async () => {
    const { page, task, canvas, radii } = await openDrawer()
    await canvas.focus()
    for (const key of ['Enter', 'Enter', 'Enter', 'End']) await page.keyboard.press(key)
    expect(await radii()).toEqual([120])
    await page.keyboard.press('Escape')
    expect(await radii()).toEqual([20])

    for (const key of ['Enter', 'Enter']) await page.keyboard.press(key)
    await button(task, 'Done').click()
    await button(task, 'Undo').click()
    expect(await radii()).toEqual([])
  })

  it('edits the sheet by keyboard, and updates the cells that depend on the edit', async () => {
    const { page, task } = await openTask('Cells')
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key)
    }
    await expectText(task.locator('#cell-D4')).toBe('28.3')
    await task.locator('[role=grid]').focus()
    await press('ArrowDown', 'ArrowRight')
    await page.keyboard.type('10\n')
    await expectText(task.locator('#cell-D4')).toBe('55.5')

    await page.keyboard.type('999')
    await press('Escape', 'Enter', '5', 'Tab')
    await expectText(task.locator('#cell-B2')).toBe('2.55')
    await press('Delete')
    await expectText(task.locator('#cell-D4')).toBe('48')

    await press('End', ...Array(10).fill('PageDown'))
    await page.keyboard.type('= sum(d1 : d3) / -2\n')
    await expectText(task.locator('#cell-Z99')).toBe('-24')
    expect(await task.locator('[role=grid]').evaluate((grid) => grid.scrollTop)).toBeGreaterThan(2000)
  })

  it('explains errors in the sheet, and clears a cycle that is opened', async () => {
    const { page, task } = await openTask('Cells')
    async function enter(address, text) {
      await task.locator(`#cell-${address}`).dblclick()
      await task.locator('input').fill(text)
      await task.locator('#cell-D5').click()
    }
    await enter('B1', '=D4')
    await expectText(task.locator('#cell-B1')).toBe('#CYCLE!')
    await expectText(task.locator('[role=alert]')).toContain('depends on itself')
    await enter('B1', '=(1')
    await expectText(task.locator('[role=alert]')).toBe('From B1: Expected “)”, but the formula ends.')
    await enter('B1', '1')
    await expectText(task.locator('#cell-D5')).toBe('9.75')
    await enter('C5', '0')
    await expectText(task.locator('#cell-D5')).toBe('#DIV/0!')

    await page.keyboard.type('<i>tea</i>\n')
    await expectText(task.locator('#cell-D5')).toBe('<i>tea</i>')
  })
})
