import { measure } from './measure'

/**
 * An exact weight.
 *
 * @example
 * Result.unwrap(Weight.create('2.5 lb')).to('kg').format('en') // '1.134 kg'
 */
export class Weight
  extends /* @__PURE__ */ measure('Weight', 'grams', {
    mg: ['0.001', undefined, /^milligram(me)?s?$/],
    g: ['1', 'gram', /^gram(me)?s?$/],
    kg: ['1000', 'kilogram', /^(kg|kilo|kilogram(me)?)s?$/],
    t: ['1000000', undefined, /^tonnes?$/],
    oz: ['28.349523125', 'ounce', /^ounces?$/],
    lb: ['453.59237', 'pound', /^(lb|pound)s?$/],
    st: ['6350.29318', 'stone', /^stones?$/],
  }) {}
