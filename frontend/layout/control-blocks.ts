// The room that the kernel needs in each task object and protected object.

import { fullView, type Type } from "../semantics/model/index.ts";

export interface ControlBlock {
  /** In bytes. */
  readonly size: number;
  readonly align: number;
}

export function controlBlockOf(type: Type): ControlBlock | null {
  switch (fullView(type).kind) {
    case "task":
      return { size: 4, align: 4 };
    case "protected":
      return { size: 16, align: 4 };
    default:
      return null;
  }
}
