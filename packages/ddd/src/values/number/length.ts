import { measure } from './measure'

/**
 * An exact length.
 *
 * @example
 * Result.unwrap(Length.create('12 in')).to('ft').amount // 1
 */
export class Length
  extends /* @__PURE__ */ measure('Length', 'metres', {
    mm: ['0.001', 'millimeter', /^millimet(re|er)s?$/],
    cm: ['0.01', 'centimeter', /^centimet(re|er)s?$/],
    m: ['1', 'meter', /^met(re|er)s?$/],
    km: ['1000', 'kilometer', /^kilomet(re|er)s?$/],
    in: ['0.0254', 'inch', /^(inch(es)?|["”″])$/],
    ft: ['0.3048', 'foot', /^(foot|feet|['′])$/],
    yd: ['0.9144', 'yard', /^(yd|yard)s?$/],
    mi: ['1609.344', 'mile', /^miles?$/],
  }) {}
