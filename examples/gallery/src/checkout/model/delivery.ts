import { optional, type Result, valueObject } from '@ambit/ddd'
import { boundedString, Email, PersonName, Phone, PostalCode } from '@ambit/ddd/values'

export class Delivery extends valueObject('Delivery', {
  name: PersonName,
  email: Email,
  phone: optional(Phone),
  street: boundedString('Street', { max: 80 }),
  city: boundedString('City', { max: 60 }),
  postalCode: PostalCode,
}) {}

export type TypedDelivery = Readonly<Record<keyof Delivery['value'] | 'country', string>>

export function readDelivery({ country, phone, postalCode, ...rest }: TypedDelivery): Result<Delivery> {
  return Delivery.create({
    ...rest,
    phone: phone.trim() && { number: phone, country },
    postalCode: { code: postalCode, country },
  })
}
