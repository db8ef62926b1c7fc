import { resolve } from 'node:path';
import ts from 'typescript';

const { options } = ts.getParsedCommandLineOfConfigFile('demo/tsconfig.json', {}, ts.sys);

/** A program of these files, given as `{ path: text }`, which import the package by its name. */
export function compile(files) {
  const texts = new Map(Object.entries(files).map(([path, text]) => [resolve(path), text]));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => texts.has(path) || ts.sys.fileExists(path);
  host.directoryExists = (path) => path.includes('.examples') || ts.sys.directoryExists(path);
  const roots = [
    ...texts.keys(),
    resolve('src/env.d.ts'),
    resolve('src/adapters/expo-router/expo-router.d.ts'),
    resolve('src/adapters/next/next.d.ts'),
  ];
  const program = ts.createProgram(roots, options, host);
  const fileAt = (path) => program.getSourceFile(resolve(path));

  return {
    errorsIn: (path) =>
      [
        ...program.getSyntacticDiagnostics(fileAt(path)),
        ...program.getSemanticDiagnostics(fileAt(path)),
      ].map(({ file, start, messageText }) => ({
        line: file.getLineAndCharacterOfPosition(start).line + 1,
        message: ts.flattenDiagnosticMessageText(messageText, ' '),
      })),
    exportsOf(path) {
      const checker = program.getTypeChecker();
      return checker.getExportsOfModule(checker.getSymbolAtLocation(fileAt(path))).map((symbol) => {
        const isAlias = symbol.flags & ts.SymbolFlags.Alias;
        const target = isAlias ? checker.getAliasedSymbol(symbol) : symbol;
        return {
          name: symbol.name,
          isType: !(target.flags & ts.SymbolFlags.Value),
          comment: ts.displayPartsToString(target.getDocumentationComment(checker)),
          hasExample: target.getJsDocTags(checker).some((tag) => tag.name === 'example'),
        };
      });
    },
  };
}
