import { isSignal } from '@angular/core';
import { _INSPECTION, type Draft, StateViewModel } from 'ngx-view-model';
import { fieldOf, GETTER, type State, stateOf, take } from './fields';
import { preview } from './preview';

const MAX_CHILDREN = 100;
/** Reading a ref would create its instance. */
const REF = /* @__PURE__ */ Symbol.for('ngx-view-model ref');
/** The signals of an `AsyncViewModel`, which only repeat its state. */
const STATE_PARTS = ['status', 'value', 'error', 'hasValue', 'isLoading'];

/** What is inside a value: the first entries, and how many there are. */
export interface Children {
  readonly entries: readonly (readonly [name: string, value: unknown])[];
  readonly total: number;
}

/** How the state tree shows one value. */
export interface TreeNode {
  readonly text: string;
  /** What the value is wrapped in, such as a signal. */
  readonly tag?: string;
  /** Picks the colour of the text. */
  readonly tone: string;
  /** The object that is shown, by which a cycle is noticed. */
  readonly subject?: unknown;
  readonly children?: () => Children;
}

/** The data of a view model: its fields other than methods, and the state of its base class. */
export function rootsOf(viewModel: object): Children {
  const own = stateOf(viewModel);
  const entries = Object.keys(viewModel)
    .filter((name) => !own || !STATE_PARTS.includes(name))
    .map((name) => [name, fieldOf(viewModel, name)] as const)
    .filter(([, value]) => typeof value !== 'function' || isSignal(value) || stateOf(value));
  if (own) entries.unshift(['value', own.identity]);
  if (viewModel instanceof StateViewModel) entries.unshift(['state', viewModel.state()]);
  return { entries: entries.slice(0, MAX_CHILDREN), total: entries.length };
}

/** Whatever would run the user's code, and so might read a ref or start a load, waits to be unfolded. */
export function nodeOf(value: unknown): TreeNode {
  try {
    if (value === GETTER) return { text: 'not called', tag: 'getter', tone: 'none' };
    if (isSignal(value)) {
      if (REF in value) return { text: 'not read', tag: 'ref', tone: 'none' };
      if (_INSPECTION.isDraft(value)) return draftNode(value as Draft<unknown>);
      return 'set' in value ? dataNode(value(), 'signal') : unread('read-only', value);
    }
    const state = stateOf(value);
    if (state) return stateNode(state);
    if (_INSPECTION.isEventStream(value)) return { text: '', tag: 'event stream', tone: 'none' };
    return dataNode(value);
  } catch {
    return { text: '[unreadable]', tone: 'none' };
  }
}

function stateNode(state: State): TreeNode {
  if (state.kind === 'derived') {
    return { ...unread('derived', state.read), children: () => childrenOf(state.read()) };
  }
  const { value, error } = state.read();
  if (error !== undefined) return dataNode({ error, value }, state.kind);
  if (value !== undefined) return dataNode(value, state.kind);
  return {
    text: state.kind === 'command' ? 'no result' : 'no value',
    tag: state.kind,
    tone: 'none',
  };
}

function draftNode(draft: Draft<unknown>): TreeNode {
  return dataNode(draft(), draft.isDirty() ? 'dirty draft' : 'draft');
}

function unread(tag: string, read: () => unknown): TreeNode {
  const children = (): Children => ({ entries: [['value', read()]], total: 1 });
  return { text: 'unfold to read', tag, tone: 'none', children };
}

function dataNode(value: unknown, tag?: string): TreeNode {
  const node = { text: preview(value), tag, tone: value == null ? 'none' : typeof value };
  if (typeof value !== 'object' || !value || isLeaf(value)) return node;
  return { ...node, subject: value, children: () => childrenOf(value) };
}

function isLeaf(value: object): boolean {
  if (Array.isArray(value)) return !value.length;
  if (value instanceof Map || value instanceof Set) return !value.size;
  return ArrayBuffer.isView(value) || !Object.keys(value).length;
}

function childrenOf(value: object): Children {
  if (value instanceof Map) {
    const entries = take(value, MAX_CHILDREN).map(([key, item]) => [preview(key), item] as const);
    return { entries, total: value.size };
  }
  if (Array.isArray(value) || value instanceof Set) {
    const entries = take<unknown>(value, MAX_CHILDREN).map((item, at) => [`${at}`, item] as const);
    return { entries, total: Array.isArray(value) ? value.length : value.size };
  }
  const names = Object.keys(value);
  const entries = names.slice(0, MAX_CHILDREN).map((name) => [name, fieldOf(value, name)] as const);
  return { entries, total: names.length };
}
