// Prints, as JSON, each entity and each fixed statement of the source: its SQL, and the row that its type declares.
import { register } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
const program = ts.createProgram(fileNames, options);
const checker = program.getTypeChecker();

// A statement's text is put together at run time, and not every one is exported.
const EXPOSE_CONSTANTS = `
  export async function load(url, context, next) {
    const loaded = await next(url, context);
    if (!url.includes('/dist/src/') || url.includes('/node_modules/')) return loaded;
    return { ...loaded, source: loaded.source + ';export const constant = (name) => eval(name);' };
  }`;
register(`data:text/javascript,${encodeURIComponent(EXPOSE_CONSTANTS)}`);

const KINDS = [
  [ts.TypeFlags.StringLike, 'string'],
  [ts.TypeFlags.NumberLike, 'number'],
  [ts.TypeFlags.BooleanLike, 'boolean'],
  [ts.TypeFlags.Null, 'null'],
];

function kindOf(type) {
  if (checker.isArrayType(type) || checker.isTupleType(type)) return 'array';
  if (['Date', 'Buffer'].includes(type.symbol?.name)) return type.symbol.name;
  return KINDS.find(([flags]) => type.flags & flags)?.[1] ?? 'object';
}

const choicesOf = (type) =>
  (type.isUnion() ? type.types : [type]).filter(({ flags }) => !(flags & ts.TypeFlags.Undefined));

/** By field, the kinds of value that it may have, and the same for the object or list of objects in it. */
function fieldsOf(members, depth = 0) {
  const described = members.map((member) => {
    const choices = choicesOf(checker.getTypeOfSymbol(member));
    const inner = choices
      .map((type) => (checker.isArrayType(type) ? checker.getTypeArguments(type)[0] : type))
      .find((type) => kindOf(type) === 'object');
    const fields = inner && depth < 2 ? fieldsOf(checker.getPropertiesOfType(inner), depth + 1) : undefined;
    return [member.name, { kinds: [...new Set(choices.map(kindOf))], fields }];
  });
  return Object.fromEntries(described);
}

function decoratorOf(node, pattern) {
  return ts.getDecorators(node)?.find(({ expression }) => pattern.test(expression.expression.getText()))
    ?.expression;
}

function entityIn(node) {
  const table = ts.isClassDeclaration(node) && decoratorOf(node, /^Entity$/)?.arguments[0].text;
  if (!table) return [];
  const members = checker
    .getPropertiesOfType(checker.getTypeAtLocation(node))
    .filter(({ valueDeclaration }) => decoratorOf(valueDeclaration, /(?<!Join)Column$/));
  const columns = members.map(({ name }) => `"${name.replace(/[A-Z]/g, '_$&').toLowerCase()}" AS "${name}"`);
  return { name: node.name.text, text: `SELECT ${columns} FROM ${table}`, fields: fieldsOf(members) };
}

async function statementIn(node, file) {
  const declaration = ts.isVariableStatement(node) && node.declarationList.declarations[0];
  const type = declaration && checker.getTypeAtLocation(declaration);
  if (!type || type.symbol?.name !== 'Statement') return [];
  const { constant } = await import(pathToFileURL(path.join('dist', file.replace(/\.ts$/, '.js'))));
  const name = declaration.name.text;
  const [, row] = checker.getTypeArguments(type);
  return { name, text: constant(name).text, fields: fieldsOf(checker.getPropertiesOfType(row)) };
}

const declared = [];
for (const file of fileNames.filter((name) => name.startsWith('src/'))) {
  for (const node of program.getSourceFile(file).statements)
    declared.push(entityIn(node), await statementIn(node, file));
}
console.log(JSON.stringify(declared.flat()));
