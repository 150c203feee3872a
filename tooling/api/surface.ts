// Reads what entries export. API Extractor takes one entry at a time, so it would compile the packages once for each,
// and would count a type that a sibling entry exports as forgotten.
import { dirname } from "node:path";
import ts from "typescript";
import { type Entry, isInternal } from "./entries.ts";

interface Declared {
  readonly name: string;
  /** Its declarations, without comments. */
  readonly text: string;
  readonly isDocumented: boolean;
  /** A user's compiler refers to it by name in declarations. It spells out only an alias that its file keeps to itself. */
  readonly needsName: boolean;
}

export interface Surface {
  readonly specifier: string;
  readonly exports: readonly Declared[];
  /** What the exports' signatures name, at any depth, and no public entry exports. Its shape is public all the same. */
  readonly unnamed: readonly Declared[];
}

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

function statementOf(declaration: ts.Declaration): ts.Node {
  return ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
}

function hasComment(declaration: ts.Declaration): boolean {
  return ts.getJSDocCommentsAndTags(declaration).length > 0;
}

function describe(name: string, symbol: ts.Symbol): Declared {
  const statements = (symbol.declarations ?? []).map(statementOf);
  const text = statements
    .map((statement) => printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile()))
    .join("\n")
    .replace(/^(export )?(declare )?/gm, "")
    // Where a type lives is no part of the API.
    .replace(/import\("(\.|@rowbound\/)[^"]*"\)\./g, "")
    // The printer gives each element of a tuple a line.
    .replace(/\[\n\s*/g, "[")
    .replace(/\n\s*\]/g, "]")
    .replace(/,\n\s*/g, ", ")
    .replace(/^(?: {4})+/gm, (indent) => indent.slice(indent.length / 2));
  const isDocumented = (symbol.declarations ?? []).some(hasComment);
  const needsName =
    (symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class)) !== 0 ||
    (symbol.declarations ?? []).some((each) => ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Export);
  return { name, text: name === symbol.name ? text : `// Exported as ${name}.\n${text}`, isDocumented, needsName };
}

function byName(a: Declared, b: Declared): number {
  return a.name.localeCompare(b.name, "en") || a.text.localeCompare(b.text, "en");
}

/** The surface of each public entry. The entries' files are declaration files. */
export function readSurfaces(entries: readonly Entry[]): Surface[] {
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    {
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      paths: Object.fromEntries(entries.map(({ specifier, file }) => [specifier, [file]])),
      noLib: true,
      types: [],
    },
  );
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const modules = entries
    .filter(({ specifier }) => !isInternal(specifier))
    .map(({ specifier, file }) => {
      const source = program.getSourceFile(file);
      const module = source && checker.getSymbolAtLocation(source);
      if (!module) throw new Error(`${specifier} has no declarations in ${file}.`);
      return { specifier, symbols: checker.getExportsOfModule(module) };
    });
  const exported = new Set(modules.flatMap(({ symbols }) => symbols.map(resolve)));
  const home = commonFolder(entries.map(({ file }) => file.replaceAll("\\", "/")));

  function isOursAndTopLevel({ declarations = [] }: ts.Symbol): boolean {
    return declarations.some((declaration) => {
      const { parent } = statementOf(declaration);
      return parent !== undefined && ts.isSourceFile(parent) && parent.fileName.startsWith(home);
    });
  }

  function unnamedIn(roots: readonly ts.Symbol[]): ts.Symbol[] {
    const found = new Set<ts.Symbol>();
    function visit(node: ts.Node): void {
      const named = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
      const symbol = named && resolve(named);
      if (symbol && !exported.has(symbol) && !found.has(symbol) && isOursAndTopLevel(symbol)) {
        found.add(symbol);
        symbol.declarations?.forEach(visit);
      }
      ts.forEachChild(node, visit);
    }
    for (const root of roots) root.declarations?.forEach(visit);
    return [...found];
  }

  return modules.map(({ specifier, symbols }) => ({
    specifier,
    exports: symbols.map((symbol) => describe(symbol.name, resolve(symbol))).sort(byName),
    unnamed: unnamedIn(symbols.map(resolve))
      .map((symbol) => describe(symbol.name, symbol))
      .sort(byName),
  }));
}

function commonFolder(files: readonly string[]): string {
  let folder = dirname(files[0] ?? ".");
  while (!files.every((file) => file.startsWith(`${folder}/`))) folder = dirname(folder);
  return `${folder}/`;
}
