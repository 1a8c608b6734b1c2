// Grades what a test did (user's guide, 5.6), and names the cause of a failure so that like failures group together.

import { basename } from "node:path";
import { readElf } from "../../driver/image/elf.ts";
import { Places } from "../../driver/image/places.ts";
import { type Diagnostic, errorsIn } from "../../driver/plan.ts";
import type { Answer, BuiltImage } from "../../driver/testing/compiler-process.ts";
import { describeEnding } from "../../driver/testing/station.ts";
import type { WarmRun } from "../../qemu/warm-machine.ts";
import { compareWithMarks, describeMark, marksHitBy, marksIn } from "./marks.ts";
import type { LoadedTest } from "./suite.ts";

export interface Grade {
  readonly outcome: "passed" | "inapplicable" | "failed";
  /** The same for failures that are likely to have one cure. */
  readonly cause: string;
  readonly detail: string;
}

const PASSED: Grade = { outcome: "passed", cause: "", detail: "" };

export function failure(cause: string, detail = ""): Grade {
  return { outcome: "failed", cause: cause.split("\n")[0].slice(0, 200), detail };
}

/** Without the names and numbers that differ from one test to the next. */
function normalise(message: string): string {
  return message
    .split("\n")[0]
    .replace(/`[^`]*`|"[^"]*"/g, "_")
    .replace(/\b(0x[0-9a-f]+|[a-z%]?\d+)\b/gi, "N");
}

function placeOf({ file, line, message }: Diagnostic): string {
  return file === null ? message : `${basename(file)}:${line}: ${message}`;
}

function isInTest({ file }: Diagnostic, test: LoadedTest): boolean {
  return file !== null && test.paths.includes(file);
}

function wrongError(error: Diagnostic, test: LoadedTest): Grade {
  if (error.code === "link") return failure(`link: ${error.message.replace(/\b\d[\d,]*\b/g, "N")}`, placeOf(error));
  if (!isInTest(error, test)) return failure(`error in ${placeOf(error)}`);
  if (error.unsupported) return failure(error.message, placeOf(error));
  // The name of a missing predefined unit is the cause.
  const message = /[`"](ada|system|interfaces)\./i.test(error.message) ? error.message : normalise(error.message);
  return failure(`${error.code} ${message}`, placeOf(error));
}

export function gradeBreakdown(answer: Exclude<Answer, { kind: "compiled" }>): Grade {
  if (answer.kind === "stopped") return failure(answer.reason, answer.reason);
  const frames = [...answer.trace.matchAll(/(?:frontend|ir|backend-arm|driver)\/[\w/-]+\.ts:\d+/g)].map(([it]) => it);
  const frame = frames.find((it) => !it.includes("unreachable")) ?? answer.phase;
  return failure(
    `crash at ${frame}: ${normalise(answer.message)}`,
    `${basename(answer.place ?? "")}: ${answer.message}`,
  );
}

/** A test may say that an implementation to which it does not apply rejects a certain line. */
function inapplicability(errors: readonly Diagnostic[], test: LoadedTest): Grade | null {
  const marks = test.files.flatMap(marksIn).filter((mark) => mark.kind === "inapplicable");
  if (errors.length === 0 || marksHitBy(errors[0], marks).length === 0) return null;
  return { outcome: "inapplicable", cause: `rejected: ${normalise(errors[0].message)}`, detail: placeOf(errors[0]) };
}

/** Class B: every marked error is reported, and nothing else is. */
export function gradeErrors(diagnostics: readonly Diagnostic[], test: LoadedTest): Grade {
  const errors = errorsIn(diagnostics);
  const legality = errors.filter((error) => !error.unsupported);
  const { missed, unexpected } = compareWithMarks(legality, test.files.flatMap(marksIn));
  unexpected.push(...errors.filter((error) => error.unsupported));
  if (missed.length === 0 && unexpected.length === 0 && errors.length > 0) return PASSED;
  const detail = [
    ...unexpected.map((error) => `unexpected ${placeOf(error)}`),
    ...missed.map((mark) => `missed ${describeMark(mark)}`),
  ].join("\n");
  const cause =
    unexpected.length > 0 ? wrongError(unexpected[0], test).cause : `missed errors: ${test.name.slice(0, 3)}`;
  return inapplicability(errors, test) ?? failure(cause, detail);
}

/** A test that did not build. Class L must not, but only a rule that the test itself breaks counts. */
export function gradeRejection(diagnostics: readonly Diagnostic[], test: LoadedTest): Grade {
  const errors = errorsIn(diagnostics);
  if (errors.length === 0) return failure("no image and no error");
  const wrong = errors.find((error) => error.unsupported || !isInTest(error, test));
  if (!test.name.startsWith("l")) return inapplicability(errors, test) ?? wrongError(errors[0], test);
  return wrong ? wrongError(wrong, test) : { ...PASSED, detail: placeOf(errors[0]) };
}

export function gradeRun({ ending, output }: WarmRun, image: BuiltImage, test: LoadedTest): Grade {
  const text = output.toString("latin1").replaceAll("\r", "");
  const firstMessage = (sign: string): string =>
    new RegExp(`^ {3}\\${sign} \\w+ (.*(?:\\n {8,}\\S.*)*)`, "m").exec(text)?.[1].replace(/\s+/g, " ") ?? "";
  const complaint = firstMessage("*");
  // A few tests of class E say in their criteria that the program must then end with an unhandled exception.
  const criteria = test.name.startsWith("e")
    ? (/PASS\/FAIL CRITERIA:(\r?\n--.*)+/.exec(test.files[0].text)?.[0] ?? "")
    : "";
  const status = /UNHANDLED[\s-]+EXCEPTION/.test(criteria) && /^raised /m.test(text) ? 1 : 0;
  if (ending.kind === "exited" && ending.status === status && !/^\*{4} .* FAILED/m.test(text)) {
    if (/^(={4} \w+|!{4} \w+ TENTATIVELY) PASSED/m.test(text)) return PASSED;
    if (/^\+{4} \w+ NOT-APPLICABLE/m.test(text))
      return { outcome: "inapplicable", cause: firstMessage("+"), detail: "" };
  }
  if (test.name.startsWith("l")) return failure("an illegal partition was built", complaint);
  const places = new Places(readElf(image.elf));
  if (ending.kind === "hung") return failure(`the program ${describeEnding(ending)}`, places.describe(ending.pc));
  const crash = /^(raised .*|.* fault, status .*)(\n {2}.*)*/m.exec(text);
  if (crash !== null) {
    const what = crash[1].replace(/, address .*/, "").replace(/^raised \w+\d\w*\.[\w.]+.*/, "raised its own exception");
    const place = /^ {2}at ((?:ada|system|interfaces)\S*:\d+)/m.exec(crash[0]);
    return failure(place ? `${what} at ${place[1]}` : what, places.annotate(crash[0]));
  }
  if (complaint !== "") return failure(`reported failure: ${test.name.slice(0, 4)}`, complaint);
  return failure(`no result: the program ${describeEnding(ending)}`, text.slice(-200));
}
