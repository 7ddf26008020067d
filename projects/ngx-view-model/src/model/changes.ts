/** The property of a view model under which `listen` keeps its channel. */
export const CHANGES = /* @__PURE__ */ Symbol();

export interface Broadcasts {
  [CHANGES]?: { send(value: unknown): void };
}
