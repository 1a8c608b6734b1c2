// The restrictions on which units may be depended on (RM 13.12.1(8), D.7(9), H.4(20-21)).

import { textOf } from "../../source/source-file.ts";
import type { LibraryItem, LibraryUnit } from "../model/index.ts";
import { expandedName } from "../model/index.ts";
import type { Survey } from "./survey.ts";

const RESTRICTIONS_OF_UNITS: Readonly<Record<string, readonly string[]>> = {
  "ada.calendar": ["No_Delay", "No_Calendar"],
  "ada.direct_io": ["No_IO"],
  "ada.dynamic_priorities": ["No_Dynamic_Priorities"],
  "ada.finalization": ["No_Finalization"],
  "ada.sequential_io": ["No_IO"],
  "ada.streams": ["No_Streams"],
  "ada.streams.stream_io": ["No_IO"],
  "ada.task_attributes": ["No_Task_Attributes_Package"],
  "ada.text_io": ["No_IO"],
  "ada.wide_text_io": ["No_IO"],
  "ada.wide_wide_text_io": ["No_IO"],
};

/** The predefined units that depending on this one amounts to: its ancestors, and what it renames (RM J.1). */
function impliedUnits(unit: LibraryUnit): LibraryUnit[] {
  const { entity } = unit;
  const isRenaming = (entity.kind === "package" || entity.kind === "generic") && entity.renames !== null;
  const implied = unit.declaration.dependences.filter(({ kind }) => kind === "parent" || isRenaming);
  return [unit, ...(unit.isPredefined ? implied.flatMap((dependence) => impliedUnits(dependence.unit)) : [])];
}

export function checkDependences(survey: Survey, item: LibraryItem): void {
  for (const { unit, span, kind } of item.dependences) {
    if (kind !== "with" && kind !== "parent") continue;
    for (const { name, entity } of impliedUnits(unit)) {
      const construct = `depending on \`${kind === "with" ? textOf(span) : expandedName(unit.entity)}\``;
      const given = survey.configuration.forbiddenUnits.get(name);
      if (given !== undefined) survey.violate(construct, span, `No_Dependence => ${expandedName(entity)}`, given, null);
      else survey.forbid(construct, span, ...(RESTRICTIONS_OF_UNITS[name] ?? []));
    }
  }
}
