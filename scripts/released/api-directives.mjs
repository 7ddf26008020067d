// Compares what templates see of a directive or component. Angular writes that in the type
// arguments of `ɵdir` or `ɵcmp`, whose type is `unknown`, so it is read from the syntax.
import ts from 'typescript';

export function* compareDirectives(released, current, releasedType, currentType, name) {
  const was = templateApiOf(released.checker, releasedType);
  if (!was) return;
  const now = templateApiOf(current.checker, currentType);
  if (!now) {
    yield `${name} is no longer a directive or component`;
    return;
  }
  for (const kind of ['selector', 'exportAs', 'input', 'output']) {
    for (const item of was[kind]) {
      if (!now[kind].includes(item)) yield `${name} lost the ${kind} ${item}`;
    }
  }
  for (const input of now.required) {
    if (!was.required.includes(input)) yield `${name} now requires the input ${input}`;
  }
}

function templateApiOf(checker, type) {
  const own = declarationOf(type);
  if (!own) return undefined;
  const [, selector, exportAs] = own;
  const declarations = lineageOf(checker, type).map(declarationOf).filter(Boolean);
  const inputs = declarations.flatMap(([, , , inputs]) => bindingsOf(inputs));
  const outputs = declarations.flatMap(([, , , , outputs]) => bindingsOf(outputs));
  return {
    selector: (valueOf(selector) ?? '')
      .split(',')
      .map((part) => part.trim())
      .filter(Boolean),
    exportAs: valueOf(exportAs) ?? [],
    input: inputs.map(({ alias }) => alias),
    required: inputs.filter(({ required }) => required).map(({ alias }) => alias),
    output: outputs.map(({ alias }) => alias),
  };
}

function declarationOf({ symbol }) {
  const member = symbol?.exports?.get('ɵdir') ?? symbol?.exports?.get('ɵcmp');
  return member?.valueDeclaration.type.typeArguments;
}

function lineageOf(checker, type) {
  const declared = type.target ?? type;
  const bases = declared.isClass() ? checker.getBaseTypes(declared) : [];
  return [declared, ...bases.flatMap((base) => lineageOf(checker, base))];
}

const bindingsOf = (node) =>
  Object.values(valueOf(node) ?? {}).map((binding) =>
    typeof binding === 'string' ? { alias: binding } : binding,
  );

/** The value that a type made of literals spells out, or undefined for `never`. */
function valueOf(node) {
  if (ts.isTupleTypeNode(node)) return node.elements.map(valueOf);
  if (ts.isTypeLiteralNode(node)) {
    return Object.fromEntries(node.members.map(({ name, type }) => [name.text, valueOf(type)]));
  }
  if (!ts.isLiteralTypeNode(node)) return undefined;
  return node.literal.text ?? node.literal.kind === ts.SyntaxKind.TrueKeyword;
}
