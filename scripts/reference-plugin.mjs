// Keeps the links between entry points out of the reference, and asks for an example of each
// function and directive.
import { Converter, ReflectionKind } from 'typedoc';

const DIRECTIVES = [
  'VmState',
  'VmRegion',
  'StatePropertyOutlet',
  'InteractionStates',
  'VmInspector',
];
/** Angular calls these, and users do not. */
const isPlumbing = ({ name }) => /^(_|ng[A-Z])/.test(name);

export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const reflection of Object.values(project.reflections)) {
      const isTemplateOnly =
        DIRECTIVES.includes(reflection.parent?.name) && reflection.flags.isProtected;
      const isMember = reflection.kindOf(ReflectionKind.SomeMember | ReflectionKind.SomeExport);
      if (isMember && (isPlumbing(reflection) || isTemplateOnly))
        project.removeReflection(reflection);
    }
  });
  app.on('validateProject', (project) => {
    for (const reflection of project.children.flatMap(({ children }) => children)) {
      if (!reflection.kindOf(ReflectionKind.Function) && !DIRECTIVES.includes(reflection.name))
        continue;
      const documented = [reflection, ...(reflection.signatures ?? [])];
      if (!documented.some(({ comment }) => comment?.getTag('@example'))) {
        app.logger.warn(`${reflection.getFriendlyFullName()} has no @example.`);
      }
    }
  });
}
