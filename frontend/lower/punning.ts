// Alias classes come from types. Where a program views memory as another type (an Address clause, an unchecked
// conversion to an access type), the classes of that type's parts are given up in the whole module.

import { ANY_ALIAS } from "../../ir/index.ts";
import { componentsOf, discriminantsOf, fullView, type Type } from "../semantics/model/index.ts";
import { aliasOfType, type ProgramContext } from "./core/index.ts";

interface Punning {
  readonly types: Set<Type>;
  readonly classes: Set<number>;
  /** How many functions have been seen since the last class was added. */
  functionsDone: number;
}

function punning(): Punning {
  return { types: new Set(), classes: new Set(), functionsDone: 0 };
}

export function notePunned(lowering: ProgramContext, type: Type): void {
  const state = lowering.state(punning);
  if (state.types.has(type)) return;
  state.types.add(type);
  state.classes.add(aliasOfType(lowering, type));
  state.functionsDone = 0;
  const view = fullView(type);
  if (view.kind === "array") notePunned(lowering, view.component.type);
  for (const component of [...discriminantsOf(null, type), ...componentsOf(null, type)]) {
    state.classes.add(lowering.aliasClass(component));
    notePunned(lowering, component.subtype.type);
  }
}

export function dropPunnedClasses(lowering: ProgramContext): void {
  const state = lowering.state(punning);
  const { functions } = lowering.module;
  for (const fn of state.classes.size === 0 ? [] : functions.slice(state.functionsDone)) {
    for (const block of fn.blocks) {
      for (const instruction of block.instructions) {
        const { access } = instruction;
        if (access !== null && state.classes.has(access.alias)) instruction.access = { ...access, alias: ANY_ALIAS };
      }
    }
  }
  state.functionsDone = functions.length;
}
