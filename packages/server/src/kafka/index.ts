export type { KafkaConsumer, KafkaMessage, KafkaProducer } from './client'
export { type KafkaRelayOptions, startKafkaRelay } from './relay'
export { type KafkaSource, type KafkaSourceOptions, startKafkaSource } from './source'
