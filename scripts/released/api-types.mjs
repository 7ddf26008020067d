// Walks a released type and its current counterpart side by side, and names the members, options,
// parameters and string values that are gone. Only structure counts: helper types can be renamed,
// and members can move to a base type or another overload.
import ts from 'typescript';

// Ends the walk of a generic type that makes a new type at each level.
const MAX_DEPTH = 12;
const ACCEPTS_ANYTHING = ts.TypeFlags.Any | ts.TypeFlags.Unknown;

export const isInternal = (name) => name.startsWith('_');

// By the declared name, because the symbol of an anonymous type is called `__type`.
const isInternalType = ({ aliasSymbol, symbol }) =>
  isInternal((aliasSymbol ?? symbol)?.declarations?.[0]?.name?.text ?? '');

export function compareTypes(released, current, releasedType, currentType, name) {
  const ancestors = [];

  // `passedIn` tells a type that the user supplies from one that the library hands out.
  function* compare(releasedType, currentTypes, path, passedIn) {
    if (ancestors.includes(releasedType) || ancestors.length > MAX_DEPTH) return;
    const now = currentTypes.flatMap((type) => partsOf(current.checker, type));
    if (passedIn && now.some(({ flags }) => flags & ACCEPTS_ANYTHING)) return;

    ancestors.push(releasedType);
    for (const was of partsOf(released.checker, releasedType)) {
      if (was.isStringLiteral()) {
        const kept = now.some(
          ({ flags, value }) => value === was.value || flags & ts.TypeFlags.String,
        );
        if (!kept) yield `${path} lost the value '${was.value}'`;
      } else if (was.flags & ts.TypeFlags.Object && !isInternalType(was)) {
        yield* compareMembers(was, now, path, passedIn);
        yield* compareSignatures(was, now, path, passedIn);
        yield* compareTypeArguments(was, now, path, passedIn);
      }
    }
    ancestors.pop();
  }

  function* compareMembers(was, now, path, passedIn) {
    for (const member of released.checker.getPropertiesOfType(was)) {
      if (!released.declares(member) || isInternal(member.name) || member.name.startsWith('ɵ')) {
        continue;
      }
      const memberPath = `${path}.${member.name}`;
      const matches = now
        .map((type) => current.checker.getPropertyOfType(type, member.name))
        .filter((match) => match && secrecyOf(match) <= secrecyOf(member));
      if (matches.length) {
        const isSetter = (member.flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.SetAccessor;
        yield* compare(
          released.checker.getTypeOfSymbol(member),
          matches.map((match) => current.checker.getTypeOfSymbol(match)),
          memberPath,
          passedIn || isSetter,
        );
      } else if (!passedIn || member.flags & ts.SymbolFlags.Optional) {
        // A parameter that stops demanding a member is wider. One that drops an option is not.
        yield `${memberPath} is gone`;
      }
    }
  }

  function* compareSignatures(was, now, path, passedIn) {
    for (const kind of [ts.SignatureKind.Call, ts.SignatureKind.Construct]) {
      const signatures = released.checker.getSignaturesOfType(was, kind);
      const overloads = now.flatMap((type) => current.checker.getSignaturesOfType(type, kind));
      if (signatures.length && !overloads.length) {
        yield `${path} can no longer be ${kind === ts.SignatureKind.Call ? 'called' : 'constructed'}`;
        continue;
      }
      for (const signature of signatures) {
        for (const [index, parameter] of parametersOf(released.checker, signature).entries()) {
          const matches = overloads
            .map((overload) => parameterAt(current.checker, overload, index)?.type)
            .filter(Boolean);
          const parameterPath = `${path}(${parameter.name})`;
          if (matches.length) yield* compare(parameter.type, matches, parameterPath, !passedIn);
          else yield `${parameterPath} is gone`;
        }
        // What a constructor returns is compared as the class's type.
        if (kind === ts.SignatureKind.Call) {
          const results = overloads.map((overload) => overload.getReturnType());
          yield* compare(signature.getReturnType(), results, `${path}()`, passedIn);
        }
      }
    }
  }

  // Looks inside the containers of other packages, such as Promise<Result<T>>.
  function* compareTypeArguments(was, now, path, passedIn) {
    if (!was.symbol || released.declares(was.symbol)) return;
    const containers = now.filter(({ symbol }) => symbol?.name === was.symbol.name);
    for (const [index, argument] of typeArgumentsOf(released.checker, was).entries()) {
      const matches = containers.flatMap(
        (type) => typeArgumentsOf(current.checker, type)[index] ?? [],
      );
      if (matches.length) yield* compare(argument, matches, path, passedIn);
    }
  }

  return compare(releasedType, [currentType], name, false);
}

/** The plain types behind unions, intersections, conditions, type parameters and NoInfer. */
function partsOf(checker, type, seen = new Set()) {
  if (seen.has(type)) return [];
  seen.add(type);
  const flatten = (types) => types.flatMap((part) => (part ? partsOf(checker, part, seen) : []));
  if (type.isUnionOrIntersection()) return flatten(type.types);
  if (type.flags & ts.TypeFlags.Substitution) return flatten([type.baseType]);
  if (type.flags & ts.TypeFlags.Conditional) {
    const { trueType, falseType } = type.root.node;
    return flatten([trueType, falseType].map((node) => checker.getTypeFromTypeNode(node)));
  }
  if (type.flags & ts.TypeFlags.Instantiable) {
    return flatten([checker.getBaseConstraintOfType(type) ?? checker.getUnknownType()]);
  }
  return [type];
}

const typeArgumentsOf = (checker, type) =>
  type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : [];

/** 0 for a public member, 1 for a protected one and 2 for a private one. */
function secrecyOf({ valueDeclaration }) {
  const flags = valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : 0;
  if (flags & ts.ModifierFlags.Private) return 2;
  return flags & ts.ModifierFlags.Protected ? 1 : 0;
}

/** The parameters of a signature, with a rest parameter of a tuple type spread out. */
function parametersOf(checker, signature) {
  return signature.parameters.flatMap((parameter, index) => {
    const { name, valueDeclaration } = parameter;
    const type = checker.getTypeOfSymbol(parameter);
    if (!valueDeclaration?.dotDotDotToken) return { name, type };
    if (!checker.isTupleType(type)) {
      return { name, type: signature.getTypeParameterAtPosition(index), repeats: true };
    }
    return checker.getTypeArguments(type).map((element, position) => ({
      name: type.target.labeledElementDeclarations?.[position]?.name.text ?? name,
      type: element,
    }));
  });
}

function parameterAt(checker, signature, index) {
  const parameters = parametersOf(checker, signature);
  return parameters[index] ?? parameters.find(({ repeats }) => repeats);
}
