// Checks the types and then lints, with one TypeScript program for each project: most of what either costs is the
// same work. It finds what `tsc --project` and `eslint .` find.
import { dirname, join } from "node:path";
import { ESLint } from "eslint";
import ts from "typescript";

/** A file is linted with the last project whose folder has it. */
const PROJECTS = [".", "worker-template", "worker-template/client", "script"];
const HOST: ts.FormatDiagnosticsHost = {
  getCanonicalFileName: (name) => name,
  getCurrentDirectory: () => process.cwd(),
  getNewLine: () => "\n",
};

function programOf(folder: string): ts.Program {
  const path = join(process.cwd(), folder, "tsconfig.json");
  const config = ts.readJsonConfigFile(path, (file) => ts.sys.readFile(file));
  const parsed = ts.parseJsonSourceFileConfigFileContent(
    config,
    ts.sys,
    dirname(path),
    { noEmit: true },
    path,
  );
  return ts.createProgram({
    rootNames: parsed.fileNames,
    options: parsed.options,
    configFileParsingDiagnostics: ts.getConfigFileParsingDiagnostics(parsed),
  });
}

const projects = PROJECTS.map((folder) => ({ folder, program: programOf(folder) }));
const diagnostics = projects.flatMap(({ program }) => ts.getPreEmitDiagnostics(program));
process.stdout.write(ts.formatDiagnostics(diagnostics, HOST));

const eslint = new ESLint({
  overrideConfig: projects.map(({ folder, program }) => ({
    files: [folder === "." ? "**/*.ts" : `${folder}/**/*.ts`],
    languageOptions: { parserOptions: { projectService: false, programs: [program] } },
  })),
});
const results = await eslint.lintFiles(".");
process.stdout.write(await (await eslint.loadFormatter()).format(results));
process.exitCode = Number(
  diagnostics.length > 0 || results.some(({ messages }) => messages.length > 0),
);
