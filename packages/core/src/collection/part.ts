import type { Args } from '../domain/action'
import { assertNamed, type HandleOptions } from '../domain/options'
import { createQuery, type Query, type QueryOptions } from '../domain/query'
import type { Role } from '../graph/node'
import type { Instance } from '../store/instance'
import type { CollectionHandle } from './collection-handle'

/** Makes the nodes and queries of one named part of a collection: itself, a view, a sum or a grouping. */
export class Part {
  /** For the nodes that do the work. Tools see through them, to the queries. */
  readonly role: Role
  private readonly inspectable: boolean

  constructor(
    readonly root: CollectionHandle,
    private readonly options: HandleOptions,
    parent?: Part,
  ) {
    assertNamed(options, 'view, sum and grouping', root.label())
    this.role = { scope: root.scope, label: () => this.label() }
    this.inspectable = options.inspectable !== false && parent?.inspectable !== false
  }

  label(): string {
    return `${this.root.owner.info.name}.${this.options.name}`
  }

  part(options: HandleOptions): Part {
    return new Part(this.root, options, this)
  }

  query<A extends Args, T>(
    member: string | undefined,
    options: Omit<QueryOptions<A, T>, 'name'>,
  ): Query<A, T> {
    const name = member === undefined ? this.options.name : `${this.options.name}.${member}`
    const owner = (this.root.owner as Instance).current()
    return createQuery(owner, { ...options, name, inspectable: this.inspectable })
  }
}
