// node scripts/check-floors.js <folder>: fails if folders that lie side by side import each other in a circle.
// dependency-cruiser's own rule for folders would also forbid a folder and its parent to import each other.
import { cruise } from 'dependency-cruiser';

/** By folder, the sibling folders that it imports, each with one of the imports that does so. */
function siblingImports(modules) {
  const imports = new Map();
  for (const { source, dependencies } of modules) {
    for (const { resolved } of dependencies) {
      const [from, to] = [source.split('/'), resolved.split('/')];
      const depth = from.findIndex((name, index) => name !== to[index]) + 1;
      if (depth < 2 || depth === from.length || depth === to.length) continue;
      const [folder, sibling] = [from, to].map((names) => names.slice(0, depth).join('/'));
      imports.set(folder, (imports.get(folder) ?? new Map()).set(sibling, `${source} imports ${resolved}`));
    }
  }
  return imports;
}

/** The imports of a shortest way from the folder back to itself. */
function circleThrough(start, imports) {
  const ways = new Map([[start, []]]);
  for (const [folder, way] of ways) {
    for (const [sibling, step] of imports.get(folder) ?? []) {
      if (sibling === start) return [...way, step];
      if (!ways.has(sibling)) ways.set(sibling, [...way, step]);
    }
  }
  return null;
}

const root = process.argv[2];
const { output } = await cruise([root], {
  includeOnly: `^${root}/`,
  exclude: '\\.test\\.ts$',
  tsPreCompilationDeps: true,
});
const imports = siblingImports(output.modules);
const circles = new Set(
  [...imports.keys()].flatMap((folder) => circleThrough(folder, imports)?.sort().join('\n  ') ?? []),
);

for (const circle of circles) console.error(`These folders import each other in a circle:\n  ${circle}`);
if (circles.size > 0) process.exitCode = 1;
else console.log(`No circles among ${imports.size} folders that import their siblings.`);
