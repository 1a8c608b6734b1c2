// A program links only the parts of the library that it uses. With SHOW_SIZES=1 it prints the flash that each takes.

import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadBoard } from "../../driver/boards.ts";
import { planFor } from "../../driver/plan.ts";
import { mapOnStations } from "../../driver/testing/station.ts";
import { freshCompiler } from "../support/fresh-compiler.ts";

/** Pieces of the names of the symbols that show that a part is linked. */
const PARTS = { heap: /__ada_allocate|system__heap__/, files: /system__files__/, doubles: /__aeabi_d(add|mul)/ };
type Part = keyof typeof PARTS;

interface Use {
  readonly name: string;
  readonly unit: string;
  readonly declarations?: string;
  readonly statements: string;
  readonly links: readonly Part[];
}

/** Each may use the volatile variables N and X, so that nothing is computed while it is compiled. */
const USES: readonly Use[] = [
  { name: "Put_Line", unit: "Ada.Text_IO", statements: 'Put_Line ("Hello");', links: [] },
  { name: "Integer_Text_IO.Put", unit: "Ada.Integer_Text_IO", statements: "Put (N);", links: [] },
  { name: "Float_Text_IO.Put", unit: "Ada.Float_Text_IO", statements: "Put (X);", links: [] },
  {
    name: "Get_Line",
    unit: "Ada.Text_IO",
    declarations: "S : String (1 .. 80);",
    statements: "Get_Line (S, N);",
    links: [],
  },
  {
    name: "a text file",
    unit: "Ada.Text_IO",
    declarations: "F : File_Type;",
    statements: 'Create (F, Name => "log"); Put_Line (F, "x"); Close (F);',
    links: ["heap", "files"],
  },
  {
    name: "Sin, Exp and Log",
    unit: "Ada.Numerics.Elementary_Functions",
    statements: "X := Sin (Exp (Log (X)));",
    links: [],
  },
  {
    name: "Sin, Exp and Log of Long_Float",
    unit: "Ada.Numerics.Long_Elementary_Functions",
    statements: "X := Float (Sin (Exp (Log (Long_Float (X)))));",
    links: ["doubles"],
  },
  {
    name: "a bounded string",
    unit: "Ada.Strings.Bounded",
    declarations: "package B is new Generic_Bounded_Length (40); S : B.Bounded_String;",
    statements: 'for I in 1 .. N loop B.Append (S, "ab"); end loop; N := B.Index (S, "ba");',
    links: [],
  },
  {
    name: "an unbounded string",
    unit: "Ada.Strings.Unbounded",
    declarations: "S : Unbounded_String;",
    statements: 'for I in 1 .. N loop Append (S, "ab"); end loop; N := Index (S, "ba");',
    links: ["heap"],
  },
  ...(["Bounded_Vectors", "Vectors"] as const).map((form) => ({
    name: form,
    unit: "Ada.Containers",
    declarations: `package P is new ${form} (Positive, Integer); V : P.Vector${form === "Vectors" ? "" : " (9)"};`,
    statements: "V.Append (N); for E of V loop N := N + E; end loop; V (1) := N; V.Delete_First;",
    links: form === "Vectors" ? (["heap"] as const) : [],
  })),
  ...(["Bounded_Ordered_Maps", "Ordered_Maps"] as const).map((form) => ({
    name: form,
    unit: "Ada.Containers",
    declarations: `package P is new ${form} (Integer, Integer); M : P.Map${form === "Ordered_Maps" ? "" : " (9)"};`,
    statements: "M.Include (N, N); for E of M loop N := N + E; end loop; M.Exclude (N);",
    links: form === "Ordered_Maps" ? (["heap"] as const) : [],
  })),
];

function sourceOf({ name, unit, declarations = "", statements }: Use): string {
  const context = `with ${unit === "Ada.Containers" ? `${unit}.${name}` : unit}; use ${unit};`;
  const variables = "N : Integer := 1 with Volatile; X : Float := 1.0 with Volatile;";
  return `${context} procedure Main is ${variables} ${declarations} begin ${statements} end Main;`;
}

const board = loadBoard("mps2-an386");
const answers = await mapOnStations(USES, 1, freshCompiler(), (use, { compiler }) =>
  compiler.ask({ action: "build", plan: planFor(board, [{ path: "main.adb", text: sourceOf(use) }], { level: "Os" }) }),
);

for (const [index, { name, links }] of USES.entries()) {
  test(`${name} links ${links.join(" and ") || "no heap, files or doubles"}`, () => {
    const answer = answers[index];
    if (answer.kind !== "compiled" || answer.image === null) return assert.unreachable(JSON.stringify(answer));
    const flash = answer.image.segments.reduce((sum, { bytes }) => sum + bytes.length, 0);
    if (process.env.SHOW_SIZES) console.log(`${name}: ${flash}`);
    const names = Buffer.from(answer.image.elf).toString("latin1");
    const found = Object.entries(PARTS).flatMap(([part, pattern]) => (pattern.test(names) ? [part] : []));
    assert.equal(found, links);
  });
}

test.run();
