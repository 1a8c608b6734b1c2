// The representation attributes of a subtype whose values are known at compile time (RM 13.3, 13.11.1, 13.13.2).

import type { Subtype, Type } from "../semantics/model/index.ts";
import { provideRepresentation } from "../semantics/static/index.ts";
import { knownQuantity } from "./quantities.ts";
import { alignmentOf, objectSize, storageSize, valueSize } from "./sizes.ts";
import { inheritedNumber, machineBits } from "./specified.ts";

/** The bits that the default stream attributes transfer for a value of an elementary type. */
export function streamSize(type: Type): number {
  return inheritedNumber(type, "stream_size") ?? machineBits(valueSize(type.first) ?? 0);
}

function scalarRepresentation(name: string, subtype: Subtype): number | null {
  switch (name) {
    case "size":
    case "value_size":
      return valueSize(subtype);
    case "object_size":
      return objectSize(subtype);
    case "alignment":
    case "max_alignment_for_allocation":
      return alignmentOf(subtype);
    case "stream_size":
      return streamSize(subtype.type);
    case "max_size_in_storage_elements":
      return knownQuantity(storageSize(subtype));
    default:
      return null;
  }
}

provideRepresentation(scalarRepresentation);
