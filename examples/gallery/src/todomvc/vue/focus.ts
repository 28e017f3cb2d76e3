import type { Directive } from 'vue'

/** Browsers heed the `autofocus` attribute once a page, and not for each element that appears. */
export const vFocus: Directive<HTMLElement> = { mounted: (element) => element.focus() }
