// Binds the procedures of System.Hooks: once `NAME_hook` is in the program, the body of `NAME` is a call of it.

import { Builder, type IrFunction } from "../../../ir/index.ts";
import type { ProgramContext } from "../core/index.ts";

const SUFFIX = "_hook";

export function installHooks(lowering: ProgramContext): void {
  const { functions } = lowering.module;
  const unbound: IrFunction[] = [];
  let seen = 0;
  lowering.whenIdle.push(() => {
    for (const target of unbound.splice(0)) {
      const hook = lowering.runtimeFunction(target.name.slice(0, -SUFFIX.length));
      hook.blocks = [];
      const b = new Builder(hook);
      b.return(b.call(target, b.parameters));
    }
    for (; seen < functions.length; seen++) {
      const { name } = functions[seen];
      if (name === "__gnat_last_chance_handler") lowering.runtimeFunction("__ada_gnat_handler_hook");
      if (!name.startsWith("__ada_") || !name.endsWith(SUFFIX)) continue;
      // Its own body is built first, and replaced when the work list is next empty.
      lowering.runtimeFunction(name.slice(0, -SUFFIX.length));
      lowering.later(() => {});
      unbound.push(functions[seen]);
    }
  });
}
