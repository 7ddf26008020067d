import { preview } from './preview';
import { clip } from './text';
import { type Children, nodeOf, rootsOf } from './tree-node';

const MAX_ROWS = 300;

/** One visible line of the state tree. It refers to no value. */
export interface TreeRow {
  /** The same for as long as the names that lead to it are. */
  readonly path: string;
  readonly level: number;
  readonly name: string;
  readonly text: string;
  readonly tone: string;
  readonly tag?: string;
  /** Absent if there is nothing to unfold. */
  readonly isUnfolded?: boolean;
}

/** The lines that show when the given paths are unfolded. Nothing that is folded is visited. */
export function treeRows(viewModel: object, unfolded: ReadonlySet<string>): TreeRow[] {
  const rows: TreeRow[] = [];
  const addAll = (read: () => Children, parent: string, ancestors: readonly unknown[]): void => {
    const level = ancestors.length;
    const addNote = (text: string): void =>
      void rows.push({ path: `${parent}/`, level, name: '', text, tone: 'none' });
    let children: Children;
    try {
      children = read();
    } catch (error) {
      addNote(`Reading it threw ${preview(error)}`);
      return;
    }

    const paths = new Set<string>();
    for (const [name, value] of children.entries) {
      if (rows.length >= MAX_ROWS) break;
      let path = `${parent}/${JSON.stringify(name)}`;
      // The keys of a `Map` can look alike.
      if (paths.has(path)) path += paths.size;
      paths.add(path);
      const { subject, children: inner, ...shown } = nodeOf(value);
      const row = { ...shown, path, level, name: clip(name) };
      if (subject && ancestors.includes(subject)) {
        rows.push({ ...row, text: '[circular]', tone: 'none' });
      } else {
        rows.push({ ...row, isUnfolded: inner && unfolded.has(path) });
        if (inner && unfolded.has(path)) addAll(inner, path, [...ancestors, subject]);
      }
    }
    const left = children.total - paths.size;
    if (left > 0) addNote(`${left.toLocaleString('en')} more`);
  };
  addAll(() => rootsOf(viewModel), '', [viewModel]);
  return rows;
}
