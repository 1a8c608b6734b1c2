// The pipeline: front end, optimiser, back end. The analysed run-time is kept from one plan to the next.

import { readFileSync } from "node:fs";
import { dirname, relative, sep } from "node:path";
import {
  buildImage,
  type Image,
  LinkError,
  type LinkerScript,
  requireSymbols,
  type SourceLocation,
} from "../backend-arm/index.ts";
import { currentSpan, Frontend, type Request } from "../frontend/index.ts";
import { sourceFileOf } from "../frontend/source/decoding.ts";
import { type Diagnostic as Report, Unsupported } from "../frontend/source/diagnostics.ts";
import { describePlace, SourceFile } from "../frontend/source/source-file.ts";
import { type Module, optimise, printModule, progress, type TargetFeatures } from "../ir/index.ts";
import { type Board, findLinkerScript, generatedUnits } from "./boards.ts";
import { fromLinkError, fromReport, linkDiagnostic } from "./diagnostics.ts";
import { CompilerFault, messageOf, UsageError } from "./errors.ts";
import { foldersUnder, isWithin, readInput } from "./files.ts";
import { INSTALLED_PREFIX, installedPath } from "./installation.ts";
import { type Diagnostic, errorsIn, type Phase, type Plan, type Source } from "./plan.ts";
import { stackUses } from "./stacks.ts";

export interface TaskStack {
  readonly name: string;
  /** The function that the task runs. */
  readonly entry: string;
  readonly size: number;
}

export interface Compilation {
  readonly diagnostics: readonly Diagnostic[];
  /** Null if there is an error. */
  readonly image: Image | null;
  readonly ir: string | null;
  readonly tasks: readonly TaskStack[];
}

let warm: { readonly key: string; readonly frontend: Frontend } | null = null;

function readSource({ path, text }: Source, asBytes = false): SourceFile {
  return text === undefined ? sourceFileOf(path, readInput(path), asBytes) : new SourceFile(path, text);
}

function frontendFor({ board, sharedSources }: Plan): Frontend {
  const key = JSON.stringify([board, sharedSources]);
  if (warm?.key === key) return warm.frontend;
  const frontend = new Frontend({
    runtimeFolders: [...board.folders, ...foldersUnder(installedPath("ravenscar-rt"))],
    runtimeSources: generatedUnits(board).map(({ fileName, text }) => new SourceFile(fileName, text)),
    exports: JSON.parse(readFileSync(installedPath("ravenscar-rt", "exports.json"), "utf8")),
    sharedSources: sharedSources.map((source) => readSource(source)),
  });
  warm = { key, frontend };
  return frontend;
}

function requestOf(plan: Plan): Request {
  return {
    sources: plan.sources.map((source) => readSource(source, plan.byteLiterals)),
    byteLiterals: plan.byteLiterals,
    searchFolders: plan.searchFolders,
    searchFiles: plan.searchFiles,
    configurationFiles: plan.configurationFiles.map((path) => readSource({ path })),
    locals: plan.locals.map((it) => ({
      ...it,
      configurationFiles: it.configurationFiles.map((path) => readSource({ path })),
    })),
    main: plan.main,
  };
}

function diagnosticsOf(reports: readonly Report[], plan: Plan): Diagnostic[] {
  return reports.map((report) => fromReport(plan.warningsAreErrors ? { ...report, severity: "error" } : report));
}

function featuresOf({ processor }: Board): TargetFeatures {
  return {
    divide: true,
    longMultiply: true,
    countLeadingZeros: true,
    singleFloat: processor.fpu !== null,
    doubleFloat: false,
    unalignedAccess: true,
  };
}

function readLinkerScript(path: string, board: Board): LinkerScript {
  const include = (name: string): LinkerScript | null => {
    const found = findLinkerScript(name, [dirname(path), ".", ...board.folders]);
    return found === null ? null : readLinkerScript(found, board);
  };
  return { name: path, text: readInput(path).toString(), include };
}

/** Locates with file names that are the same wherever the sources and this package are. */
function portableLocator(module: Module, { root }: Plan): (position: number) => SourceLocation | null {
  const names = new Map<string, string>();
  const nameOf = (file: string): string => {
    const isInstalled = ["ravenscar-rt", "boards"].some((folder) => isWithin(installedPath(folder), file));
    const name = isInstalled ? `${INSTALLED_PREFIX}/${relative(installedPath(), file)}` : relative(root, file);
    names.set(file, name.replaceAll(sep, "/"));
    return nameIn(file);
  };
  const nameIn = (file: string): string => names.get(file) ?? nameOf(file);
  return (position) => {
    const location = module.locate(position);
    return location && { ...location, file: nameIn(location.file) };
  };
}

function placeOfFault(module: Module | null, plan: Plan): string | null {
  const location = module && progress.current && module.locate(progress.current.position);
  if (location) return `${location.file}:${location.line}:${location.column}`;
  const span = module === null ? currentSpan() : null;
  const last = plan.sources.at(-1);
  return span ? describePlace(span) : last ? `${last.path}:1:1` : null;
}

/** The diagnostic that an error stands for. Any other error is a fault of ours. */
function diagnose(error: unknown, phase: Phase, module: Module | null, plan: Plan): Diagnostic {
  if (error instanceof UsageError) throw error;
  if (error instanceof LinkError) return fromLinkError(error);
  warm = null; // A unit of the run-time may be left half analysed.
  if (error instanceof Unsupported) return fromReport(error.diagnostic);
  const trace = (error instanceof Error && error.stack) || String(error);
  throw new CompilerFault(messageOf(error), phase, placeOfFault(module, plan), trace);
}

function smallStacks(image: Image, module: Module, tasks: readonly TaskStack[], board: Board): Diagnostic[] {
  return stackUses(image, tasks, board).flatMap(({ name, size, bound, path }) => {
    if (bound === null || bound <= size) return [];
    const task = module.tasks.find((each) => each.name === name);
    const room = task === undefined ? `${size} bytes of RAM are free` : `its Storage_Size is ${size}`;
    const message = `the task ${name} may need ${bound} bytes of stack, but ${room} (${path.join(" > ")})`;
    return [linkDiagnostic("warning", task === undefined ? null : module.locate(task.entry.position), message)];
  });
}

export function checkPlan(plan: Plan): Diagnostic[] {
  try {
    return diagnosticsOf(frontendFor(plan).check(requestOf(plan)), plan);
  } catch (error) {
    return [diagnose(error, "front end", null, plan)];
  }
}

export async function compilePlan(plan: Plan, onPhase?: (phase: Phase) => void): Promise<Compilation> {
  const { board, level, verify } = plan;
  let phase: Phase = "front end";
  let module: Module | null = null;
  let diagnostics: Diagnostic[] = [];
  let ir: string | null = null;
  const enter = (next: Phase): Phase => {
    progress.current = null;
    onPhase?.(next);
    return next;
  };
  try {
    const script = readLinkerScript(plan.linkerScript, board);
    const linkInputs = plan.linkFiles.map((name) => ({ name, bytes: readInput(name) }));
    const compiled = frontendFor(plan).compile(requestOf(plan), {
      checks: plan.checks,
      assertions: plan.assertions,
      debugLocals: level === "O0",
    });
    diagnostics = diagnosticsOf(compiled.diagnostics, plan);
    module = compiled.module;
    if (module === null || errorsIn(diagnostics).length > 0) return { diagnostics, image: null, ir, tasks: [] };

    requireSymbols(module, board.processor, linkInputs);
    phase = enter("optimiser");
    optimise(module, { level, features: featuresOf(board), verify });
    if (plan.keepIr) ir = printModule(module);

    phase = enter("back end");
    const { processor, interruptCount } = board;
    const locate = portableLocator(module, plan);
    const image = await buildImage(module, { processor, script, level, interruptCount, linkInputs, locate, verify });
    const tasks = module.tasks.map(({ name, entry, size }) => ({ name, entry: entry.name, size }));
    return { diagnostics: [...diagnostics, ...smallStacks(image, module, tasks, board)], image, ir, tasks };
  } catch (error) {
    return { diagnostics: [...diagnostics, diagnose(error, phase, module, plan)], image: null, ir, tasks: [] };
  }
}
