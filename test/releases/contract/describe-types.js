// Describes what a package exports in the words of JSON Schema, so that one comparison serves types and routes.
// Two words are added: `signatures` for a function, and `library` for a type that isn't the package's own.
import ts from 'typescript';

const { TypeFlags, SymbolFlags, ModifierFlags } = ts;

const PLAIN = [
  [TypeFlags.Any | TypeFlags.Unknown | TypeFlags.TypeParameter, {}],
  [TypeFlags.Never, { anyOf: [] }],
  [TypeFlags.Undefined | TypeFlags.Void, { type: 'undefined' }],
  [TypeFlags.Null, { type: 'null' }],
  [TypeFlags.StringLike, { type: 'string' }],
  [TypeFlags.NumberLike, { type: 'number' }],
  [TypeFlags.BigIntLike, { type: 'bigint' }],
  [TypeFlags.ESSymbolLike, { type: 'symbol' }],
  [TypeFlags.Boolean, { type: 'boolean' }],
  [TypeFlags.NonPrimitive, { type: 'object' }],
];

/** Gives `{exports, $defs}`. What is private or tagged `@internal` is left out, as the published types leave it. */
export function describeTypes(entryFile, compilerOptions) {
  const program = ts.createProgram([entryFile], compilerOptions);
  const checker = program.getTypeChecker();
  const $defs = {};
  const names = new Map();

  function describe(type) {
    if (type.isStringLiteral() || type.isNumberLiteral()) return { const: type.value };
    if (type.flags & TypeFlags.BooleanLiteral) return { const: checker.typeToString(type) === 'true' };
    // A program can't make a branded string, only pass it on. So it is like one more value in a list of codes.
    if (type.isIntersection() && type.types.some(({ flags }) => flags & TypeFlags.String))
      return { const: checker.typeToString(type) };
    const [, plain] = PLAIN.find(([flags]) => type.flags & flags) ?? [];
    if (plain) return plain;
    const extended = type.isIntersection() && type.types.find(isOfLibrary);
    if (extended) return describe(extended);
    if (type.isUnion()) return { anyOf: type.types.map(describe) };
    if (checker.isTupleType(type)) return { type: 'array', prefixItems: argumentsOf(type) };
    if (checker.isArrayType(type)) return { type: 'array', items: argumentsOf(type)[0] };
    if (isOfLibrary(type)) return { type: 'library', name: type.symbol.name, of: argumentsOf(type) };
    return isNamed(type) && argumentsOf(type).length === 0 ? referenceTo(type) : shapeOf(type);
  }

  function argumentsOf(type) {
    if (!(type.objectFlags & ts.ObjectFlags.Reference)) return [];
    return checker
      .getTypeArguments(type)
      .slice(0, type.target.typeParameters?.length ?? 0)
      .map(describe);
  }

  function referenceTo(type) {
    if (!names.has(type)) {
      const name = type.symbol.name in $defs ? `${type.symbol.name}${names.size}` : type.symbol.name;
      names.set(type, name);
      // The name is taken first, since the shape may refer to itself.
      $defs[name] = {};
      $defs[name] = shapeOf(type);
    }
    return { $ref: `#/$defs/${names.get(type)}` };
  }

  function shapeOf(type) {
    const signatures = type.getCallSignatures();
    if (signatures.length > 0) return { type: 'function', signatures: signatures.map(signatureOf) };
    const members = checker.getPropertiesOfType(type).filter(isPublished);
    const others = type.getStringIndexType();
    return {
      type: 'object',
      properties: Object.fromEntries(members.map((member) => [member.name, typeOf(member)])),
      required: members.filter(({ flags }) => !(flags & SymbolFlags.Optional)).map(({ name }) => name),
      ...(others && { additionalProperties: describe(others) }),
    };
  }

  function signatureOf(signature) {
    const isOptional = ({ valueDeclaration: it }) => it.dotDotDotToken || checker.isOptionalParameter(it);
    return {
      parameters: signature.parameters.map(typeOf),
      required: signature.parameters.filter((parameter) => !isOptional(parameter)).length,
      returns: describe(signature.getReturnType()),
    };
  }

  function exportOf(symbol) {
    if (!(symbol.flags & SymbolFlags.Class)) {
      return symbol.flags & SymbolFlags.Value
        ? typeOf(symbol)
        : describe(checker.getDeclaredTypeOfSymbol(symbol));
    }
    // A decorated class is built by Nest, so its constructor is no part of the promise.
    if (ts.getDecorators(symbol.valueDeclaration)) return describe(checker.getDeclaredTypeOfSymbol(symbol));
    return {
      type: 'function',
      signatures: checker.getTypeOfSymbol(symbol).getConstructSignatures().map(signatureOf),
    };
  }

  function typeOf(symbol) {
    return describe(checker.getTypeOfSymbol(symbol));
  }

  function isNamed({ symbol }) {
    return symbol?.flags & (SymbolFlags.Class | SymbolFlags.Interface);
  }

  function isOfLibrary(type) {
    const isInstalled = (declaration) => declaration.getSourceFile().fileName.includes('/node_modules/');
    return isNamed(type) && type.symbol.declarations.some(isInstalled);
  }

  function isPublished(member) {
    const isHidden = (declaration) =>
      ts.getCombinedModifierFlags(declaration) & ModifierFlags.NonPublicAccessibilityModifier ||
      ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'internal');
    return !/^(#|__@)/.test(member.name) && !member.declarations?.some(isHidden);
  }

  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entryFile)));
  const original = (symbol) => (symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  return {
    exports: Object.fromEntries(exported.map((symbol) => [symbol.name, exportOf(original(symbol))])),
    $defs,
  };
}
