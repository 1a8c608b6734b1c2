// A warm compiler in a process of its own, so that a compilation that loops or fills the memory fails alone.

import { type ChildProcess, fork } from "node:child_process";
import { tieToThisProcess, watchProcessorTime } from "../../qemu/processes.ts";
import type { Segment } from "../../qemu/warm-machine.ts";
import { installedPath } from "../installation.ts";
import type { Diagnostic, Phase, Plan } from "../plan.ts";
import type { StackUse } from "../stacks.ts";

export interface Job {
  readonly action: "check" | "build";
  readonly plan: Plan;
}

export interface BuiltImage {
  readonly elf: Uint8Array;
  readonly segments: readonly Segment[];
  /** The environment task's first. */
  readonly stacks: readonly StackUse[];
}

export type Answer =
  | { kind: "compiled"; diagnostics: readonly Diagnostic[]; image: BuiltImage | null; ir: string | null }
  | { kind: "fault"; message: string; phase: string; place: string | null; trace: string }
  | { kind: "stopped"; reason: string };

export type WorkerMessage = Answer | { kind: "phase"; phase: Phase };

/** Room for all that one test's build makes, so that little of it is copied before it dies. */
const YOUNG_GENERATION = "--max-semi-space-size=64";

export interface CompilerLimits {
  /** Processor time for one job. */
  readonly seconds: number;
  readonly megabytes: number;
  /** Another bundle of compile-worker.ts than the installed one, with a source map. */
  readonly program?: string;
}

export class CompilerProcess {
  private child: ChildProcess | null = null;
  private stderr = "";

  constructor(private readonly limits: CompilerLimits) {}

  private start(): ChildProcess {
    const { program, megabytes } = this.limits;
    const child = fork(program ?? installedPath("dist", "compile-worker.js"), {
      execArgv: [`--max-old-space-size=${megabytes}`, YOUNG_GENERATION, ...(program ? ["--enable-source-maps"] : [])],
      serialization: "advanced",
      stdio: ["ignore", "inherit", "pipe", "ipc"],
    });
    tieToThisProcess(child);
    this.stderr = "";
    child.stderr?.on("data", (bytes: Buffer) => {
      this.stderr = (this.stderr + bytes.toString()).slice(-20_000);
    });
    child.on("error", () => child.kill("SIGKILL"));
    child.on("exit", () => {
      if (this.child === child) this.child = null;
    });
    return child;
  }

  /** One job at a time. */
  ask(job: Job): Promise<Answer> {
    this.child ??= this.start();
    const child = this.child;
    let phase: Phase = "front end";
    return new Promise((resolve) => {
      const finish = (answer: Answer): void => {
        endWatch();
        child.off("message", onMessage).off("close", onClose);
        if (answer.kind === "stopped") this.close();
        resolve(answer);
      };
      const onMessage = (message: WorkerMessage): void => {
        if (message.kind === "phase") phase = message.phase;
        else finish(message);
      };
      const onClose = (): void => {
        const how = this.stderr.includes("out of memory") ? "ran out of memory" : `died\n${this.stderr.trim()}`;
        finish({ kind: "stopped", reason: `the ${phase} ${how}` });
      };
      const endWatch = watchProcessorTime(child, this.limits.seconds, () =>
        finish({ kind: "stopped", reason: `the ${phase} ran out of time` }),
      );
      child.on("message", onMessage).on("close", onClose).send(job);
    });
  }

  close(): void {
    this.child?.kill("SIGKILL");
    this.child = null;
  }
}
