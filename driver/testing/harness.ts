// Builds one test program, runs it and judges it.

import { dirname, join } from "node:path";
import { createTwoFilesPatch } from "diff";
import { runUnderTest } from "../../flash/console.ts";
import { programFlash } from "../../flash/program.ts";
import { FlashError } from "../../flash/serial-line.ts";
import type { WarmRun } from "../../qemu/warm-machine.ts";
import { flashTargetOf } from "../boards.ts";
import { CompilerFault, isDeveloping } from "../errors.ts";
import { isFile, readInput, stemOf } from "../files.ts";
import { readElf } from "../image/elf.ts";
import { Places } from "../image/places.ts";
import { errorsIn, type Plan } from "../plan.ts";
import type { Answer, BuiltImage } from "./compiler-process.ts";
import { describeEnding, type Station } from "./station.ts";

export interface TestCase {
  readonly path: string;
  readonly plan: Plan;
  readonly seconds: number;
  /** The serial port of a real board. */
  readonly port?: string;
  readonly expectedStatus?: number;
}

export interface Verdict {
  /** One line, or null if the test passed. */
  readonly problem: string | null;
  readonly detail: string;
  readonly answer: Answer;
  readonly run: WarmRun | null;
}

const LONGEST_DETAIL = 20_000;
const MOST_EDITS = 2000;
/** The addresses in a crash report depend on the board and the level. */
const CALL_CHAIN_LINE = /^ {2}from 0x[0-9a-f]{8}\n/gm;

/** One character for each byte, so that no difference is lost in decoding. */
function comparable(bytes: Buffer): string {
  const text = bytes
    .toString("latin1")
    .replace(/\r+\n?/g, "\n")
    .replace(CALL_CHAIN_LINE, "");
  return text === "" || text.endsWith("\n") ? text : `${text}\n`;
}

function differenceFromExpected(path: string, output: Buffer): string | null {
  const expectedPath = join(dirname(path), `${stemOf(path)}.out`);
  if (!isFile(expectedPath)) return null;
  const [expected, actual] = [comparable(readInput(expectedPath)), comparable(output)];
  if (expected === actual) return null;
  const patch = createTwoFilesPatch(expectedPath, "actual", expected, actual, "", "", { maxEditLength: MOST_EDITS });
  const text = patch?.replace(/^=+\n/, "") ?? `The output is nothing like ${expectedPath}:\n${actual}`;
  return Buffer.from(text, "latin1").toString();
}

async function runOnBoard({ plan, seconds }: TestCase, port: string, image: BuiltImage): Promise<WarmRun> {
  await programFlash(image.segments, flashTargetOf(plan.board), { port, reset: true });
  const { status, output } = await runUnderTest({ port, baud: plan.board.consoleBaud }, seconds);
  return { output, ending: status === null ? { kind: "hung", overrun: "busy", pc: 0 } : { kind: "exited", status } };
}

function judgeRun(test: TestCase, image: BuiltImage, { ending, output }: WarmRun): [string | null, string] {
  if (ending.kind === "exited" && ending.status === (test.expectedStatus ?? 0)) {
    const difference = differenceFromExpected(test.path, output);
    return difference === null ? [null, ""] : ["printed something else than expected", difference];
  }
  const places = new Places(readElf(image.elf));
  const place = ending.kind === "hung" && ending.pc !== 0 ? `, in ${places.describe(ending.pc)}` : "";
  return [`${describeEnding(ending)}${place}`, places.annotate(output.subarray(-LONGEST_DETAIL / 2).toString())];
}

export async function runTestCase(test: TestCase, station: Station): Promise<Verdict> {
  const answer = await station.compiler.ask({ action: "build", plan: test.plan });
  const verdict = (problem: string | null, detail: string, run: WarmRun | null = null): Verdict => ({
    problem,
    detail: detail.slice(0, LONGEST_DETAIL),
    answer,
    run,
  });
  if (answer.kind === "stopped") return verdict("was not built", answer.reason);
  if (answer.kind === "fault") {
    const fault = new CompilerFault(answer.message, answer.phase, answer.place, answer.trace);
    return verdict("met a fault in the compiler", fault.describe(isDeveloping()));
  }
  const { image, diagnostics } = answer;
  if (image === null) {
    const errors = errorsIn(diagnostics).map((error) => error.text);
    return verdict("did not compile", errors.join(""));
  }
  station.clearFolder();
  try {
    const run = await (test.port === undefined
      ? station.execute(test.plan.board, image, test.seconds)
      : runOnBoard(test, test.port, image));
    return verdict(...judgeRun(test, image, run), run);
  } catch (error) {
    if (!(error instanceof FlashError)) throw error;
    return verdict("could not be run on the board", error.message);
  }
}
