import { Editor, Project } from './editor';
import { click, render } from './harness';

it("gives each editor its own file, with that editor's project", async () => {
  const editors = [await render(Editor), await render(Editor)];
  const changed = () => editors.map((it) => it.debugElement.injector.get(Project).changedPaths());

  editors[1].nativeElement.querySelector('button').click();
  expect(changed()).toEqual([[], ['README.md']]);
  await click('README.md');
  expect(changed()).toEqual([['README.md'], ['README.md']]);
});
