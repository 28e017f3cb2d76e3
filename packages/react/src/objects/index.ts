'use client'

export { act } from './act'
export { mold, type Molded, molded } from './mold'
export { AmbitObject } from './object'
