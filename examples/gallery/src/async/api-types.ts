export interface Match {
  readonly id: number
  readonly name: string
  readonly country: string
  readonly population: number
}

export interface Trip {
  readonly id: number
  readonly name: string
}
