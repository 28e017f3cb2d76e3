'use client'

export { act } from './act'
export { mold, type Molded, molded, type MoldOptions } from './mold'
export { AmbitObject } from './object'
