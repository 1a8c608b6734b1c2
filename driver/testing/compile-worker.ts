// The program that a CompilerProcess runs: it answers each job with a warm compiler.

import { tuneEngine } from "../engine.ts";
import { CompilerFault, isDeveloping, messageOf } from "../errors.ts";
import { checkPlan, compilePlan } from "../pipeline.ts";
import { stackUses } from "../stacks.ts";
import type { Answer, Job, WorkerMessage } from "./compiler-process.ts";

function send(message: WorkerMessage): void {
  process.send?.(message);
}

async function answer({ action, plan }: Job): Promise<Answer> {
  try {
    if (action === "check") return { kind: "compiled", diagnostics: checkPlan(plan), image: null, ir: null };
    const { diagnostics, image, ir, tasks } = await compilePlan(plan, (phase) => send({ kind: "phase", phase }));
    const built = image && { elf: image.elf, segments: image.segments, stacks: stackUses(image, tasks, plan.board) };
    return { kind: "compiled", diagnostics, image: built, ir };
  } catch (error) {
    if (!(error instanceof CompilerFault)) return { kind: "stopped", reason: messageOf(error) };
    return { kind: "fault", message: error.message, phase: error.phase, place: error.place, trace: error.trace };
  }
}

tuneEngine("many builds");
if (isDeveloping()) Error.stackTraceLimit = 40;
process.on("message", async (job: Job) => send(await answer(job)));
