export { type Expectation, scenario, type Scenario, type ScenarioOptions } from './scenario'
