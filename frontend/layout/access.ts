// The sizes of access values.

import { fullView, type Type } from "../semantics/model/index.ts";

/** One address: of the data, or of a subprogram's descriptor. A protected subprogram also needs its object. */
export function accessWords(type: Type): 1 | 2 {
  const view = fullView(type);
  return view.kind === "access-subprogram" && view.isProtected ? 2 : 1;
}
