// The sizes of access values.

import { fullView, type Type } from "../semantics/model/index.ts";
import { hasForeignConvention } from "./specified.ts";

/**
 * An access-to-object value is the address of the data; the bounds of an unconstrained array lie just before it.
 * An access-to-subprogram value is a code address and a context, unless C can see it.
 */
export function accessWords(type: Type): 1 | 2 {
  return fullView(type).kind === "access-subprogram" && !hasForeignConvention(type) ? 2 : 1;
}
