import { describe, expect, it } from 'vitest'
import { describeInBrowser, expectText } from './browser'

/** One framework's list on a page. */
function viewOf(page, framework) {
  const root = page.getByRole('region', { name: framework })
  const by = (role, name?) => root.getByRole(role, { name, exact: true })
  return {
    by,
    editor: by('textbox', 'Edit todo'),
    count: by('status'),
    expectTitles: (...titles) =>
      expect.poll(() => root.locator('.todo-title').allTextContents(), { timeout: 15_000 }).toEqual(titles),
    async add(...titles) {
      for (const title of titles) {
        await by('textbox', 'New todo').fill(title)
        await by('textbox', 'New todo').press('Enter')
      }
    },
    async edit(title, text) {
      await by('button', title).dblclick()
      await by('textbox', 'Edit todo').fill(text)
    },
  }
}

describeInBrowser('TodoMVC', (open) => {
  describe.each(['React', 'Vue'])('under %s', (framework) => {
    async function start(hash = '') {
      const page = await open(`/todos-${framework.toLowerCase()}${hash}`)
      return { page, ...viewOf(page, framework) }
    }

    it('adds, completes, filters, clears and deletes', async () => {
      const { page, by, add, count, expectTitles } = await start()
      const all = by('checkbox', 'Mark all as complete')
      await add('  milk  ', '   ', '<b>eggs</b>', 'tea')
      await expectTitles('milk', '<b>eggs</b>', 'tea')
      expect(await by('textbox', 'New todo').inputValue()).toBe('')
      expect(await by('button', 'Clear completed').count()).toBe(0)

      await by('checkbox', 'Complete milk').check()
      await expectText(count).toBe('2 items left')
      await by('link', 'Active').click()
      await expectTitles('<b>eggs</b>', 'tea')
      await by('checkbox', 'Complete tea').click()
      await expectTitles('<b>eggs</b>')
      await expectText(count).toBe('1 item left')
      await by('link', 'Completed').click()
      await expectTitles('milk', 'tea')
      expect(await by('link', 'Completed').getAttribute('aria-current')).toBe('true')
      await page.goBack()
      await expectTitles('<b>eggs</b>')
      await by('link', 'All').click()

      await all.check()
      await expectText(count).toBe('0 items left')
      await all.uncheck()
      await expectText(count).toBe('3 items left')
      await by('checkbox', 'Complete tea').check()
      await by('button', 'Clear completed').click()
      await by('button', 'Delete <b>eggs</b>').click()
      await expectTitles('milk')
      await by('checkbox', 'Complete milk').check()
      expect(await all.isChecked()).toBe(true)
      await by('button', 'Delete milk').click()
      await expectTitles()
      expect([await count.count(), await all.count()]).toEqual([0, 0])
    })

    it('saves an edit on Enter or blur, drops it on Escape, and deletes a todo left empty', async () => {
      const { by, add, edit, editor, expectTitles } = await start()
      await add('milk', 'tea')
      await by('button', 'milk').click()
      expect(await editor.count()).toBe(0)
      await edit('milk', '  oat milk ')
      await editor.press('Enter')
      await expectTitles('oat milk', 'tea')
      await edit('tea', 'green tea')
      await editor.blur()
      await expectTitles('oat milk', 'green tea')
      await edit('green tea', 'coffee')
      await editor.press('Escape')
      await expectTitles('oat milk', 'green tea')
      await edit('oat milk', ' ')
      await editor.press('Enter')
      await expectTitles('green tea')
    })

    it('works by keyboard alone', async () => {
      const { page, by, count, expectTitles } = await start()
      const press = async (...keys) => {
        for (const key of keys) await page.keyboard.press(key)
      }
      await by('textbox', 'New todo').waitFor()
      await press('t', 'e', 'a', 'Enter', 'Tab', 'Space')
      await expectText(count).toBe('0 items left')
      await press('Tab', 'Enter', 's', 'Enter')
      await expectTitles('teas')
      await expectText(page.locator(':focus')).toBe('teas')
      await press('Tab', 'Enter')
      await expectTitles()
    })

    it('undoes and redoes, by button and by key, and keeps the result over a reload', async () => {
      const { page, by, add, count, expectTitles } = await start()
      await add('milk', 'eggs', 'tea')
      await by('checkbox', 'Complete tea').check()
      await by('button', 'Delete eggs').click()
      await by('button', 'Erase all').click()
      await expectTitles()
      await by('button', 'Undo').click()
      await page.keyboard.press('Control+z')
      await expectTitles('milk', 'eggs', 'tea')
      await page.keyboard.press('Control+Shift+z')
      await expectTitles('milk', 'tea')
      expect(await by('button', 'Redo').isEnabled()).toBe(true)

      await by('textbox', 'New todo').fill('a draft')
      await page.keyboard.press('Control+z')
      await expectTitles('milk', 'tea')
      await by('button', 'Undo').click()
      await page.reload()
      await expectTitles('milk', 'eggs', 'tea')
      await expectText(count).toBe('2 items left')
      expect(await by('button', 'Undo').isDisabled()).toBe(true)
    })

    it('takes its first filter from the address', async () => {
      const { add, count, expectTitles } = await start('#/completed')
      await add('milk')
      await expectText(count).toBe('1 item left')
      await expectTitles()
    })
  })

  it('shows in each framework what is done in the other', async () => {
    const page = await open('/todos-react')
    await page.getByRole('link', { name: 'Both' }).click()
    const [react, vue] = [viewOf(page, 'React'), viewOf(page, 'Vue')]
    await vue.by('textbox', 'New todo').waitFor()
    await react.add('milk')
    await vue.add('tea')
    await react.edit('tea', 'green tea')
    await react.editor.press('Enter')
    await vue.expectTitles('milk', 'green tea')
    await vue.edit('milk', 'oat milk')
    await vue.editor.press('Enter')
    await react.expectTitles('oat milk', 'green tea')
    await vue.by('checkbox', 'Complete oat milk').check()
    await expectText(react.count).toBe('1 item left')
    await react.by('link', 'Active').click()
    await vue.expectTitles('green tea')
    await expectText(page.getByRole('navigation', { name: 'Examples' }).locator('[aria-current]')).toBe(
      'TodoMVC',
    )
  })
})
