import { type Identity, identityOf } from '../core/instance/identity';
import type { Instance, Runtime } from '../core/instance/instance';
import type { ViewModelType } from '../core/instance/options';

/** The live instances of one class. */
interface Group {
  readonly private: Set<Instance>;
  readonly shared: Set<Instance>;
  /** Under each key and each start of a tuple. Not a `Map`, for the reason that a scope's is none. */
  readonly byKey: Record<string, Set<Instance> | Instance | undefined>;
}

/** Finds instances without looking at the others. Only an application that uses the registry keeps it. */
export class InstanceIndex {
  readonly #groups = new Map<ViewModelType, Group>();

  constructor({ live, observers }: Runtime) {
    for (const instance of live) this.#add(instance);
    observers.add((event, instance) => {
      if (event === 'create') this.#add(instance as Instance);
      else if (event === 'dispose') this.#remove(instance as Instance);
    });
  }

  /** Every class that has had an instance. */
  types(): ViewModelType[] {
    return [...this.#groups.keys()];
  }

  private(type: ViewModelType): Instance[] {
    return [...(this.#groups.get(type)?.private ?? [])];
  }

  /** With no identity, all of the class. */
  shared(type: ViewModelType, identity?: Identity): Instance[] {
    const group = this.#groups.get(type);
    return listOf(identity ? group?.byKey[identity.id] : group?.shared);
  }

  #add(instance: Instance): void {
    let group = this.#groups.get(instance.type);
    if (!group) {
      group = {
        private: new Set(),
        shared: new Set(),
        byKey: Object.create(null) as Group['byKey'],
      };
      this.#groups.set(instance.type, group);
    }
    group[instance.scope ? 'shared' : 'private'].add(instance);
    for (const id of idsOf(instance)) {
      // Most keys have one instance, which needs no set.
      const others = group.byKey[id];
      group.byKey[id] =
        others instanceof Set
          ? others.add(instance)
          : others
            ? new Set([others, instance])
            : instance;
    }
  }

  #remove(instance: Instance): void {
    const group = this.#groups.get(instance.type);
    if (!group) return;
    group[instance.scope ? 'shared' : 'private'].delete(instance);
    for (const id of idsOf(instance)) {
      const members = group.byKey[id];
      const isLast =
        members instanceof Set ? members.delete(instance) && !members.size : members === instance;
      if (isLast) Reflect.deleteProperty(group.byKey, id);
    }
  }
}

function listOf(members: Group['byKey'][string]): Instance[] {
  return members instanceof Set ? [...members] : members ? [members] : [];
}

/** The ids of the keys that match the instance. */
function idsOf({ type, key, identity }: Instance): string[] {
  if (key === undefined || !identity) return [];
  if (typeof key !== 'object') return [identity.id];
  return [...key.map((_, length) => identityOf(type, key.slice(0, length))?.id ?? ''), identity.id];
}
