// Access values, dispatching, indirect calls and finalization: where the optimiser must work out what is reached.
import type { Random } from "../../support/random.ts";
import { type Expressions, INTEGER, scalar } from "../expressions.ts";
import { type Feature, mixing, NESTED } from "../feature.ts";

export function pointers(random: Random): Feature {
  const node = (): string =>
    random.pick(["Head", "Head.Next", "Cursor", "Cursor.Next", "Pool (Seed)'Access", "Pool (1)'Access"]);
  const number = (make: Expressions): string =>
    random.pick(["Target'Access", `Numbers (${make.small()} mod 4)'Access`, `Pool (${make.small()} mod 4).Key'Access`]);
  return {
    declarations: `type Node;
type Link is access all Node;
type Node is record
   Key  : aliased Integer := 1;
   Next : Link;
end record;
Pool    : array (0 .. 3) of aliased Node;
Head    : Link := new Node'(2, Pool (0)'Access);
Cursor  : Link := new Node'(3, Head);
Target  : aliased Integer := 4;
Numbers : array (0 .. 3) of aliased Integer := (others => 5);
type Reference is access all Integer;
Near, Far : Reference := Target'Access;`,
    scalars: [
      ...["Target", "Near.all", "Far.all", "Numbers (1)", "Pool (1).Key", "Pool (Seed).Key"].map((name) =>
        scalar(name, INTEGER),
      ),
      ...["Head.Key", "Cursor.Key", "Head.Next.Key"].map((name) => ({ ...scalar(name, INTEGER), canFail: true })),
    ],
    terms: [() => `Boolean'Pos (Cursor = ${node()})`, () => "Boolean'Pos (Near = Far)"],
    statements: [
      (make) => [`${random.pick(["Near", "Far"])} := ${number(make)};`],
      () => [`${random.pick(["Cursor", "Head.Next", "Cursor.Next", "Pool (1).Next"])} := ${node()};`],
      (make) => [`Head := new Node'(${make.value(INTEGER, 1)}, ${node()});`],
      () => [`${random.pick(["Cursor.all", "Pool (1)"])} := ${random.pick(["Head.all", "Pool (Seed)"])};`],
      () => [
        "for Hop in 1 .. 3 loop",
        "   exit when Cursor = null or else Cursor.Next = null;",
        "   Near.all := Cursor.Key / 2 + Far.all / 2;",
        NESTED,
        "   Cursor := Cursor.Next;",
        "end loop;",
      ],
    ],
    summary: [mixing("Head.Key"), "for Item of Pool loop", `   ${mixing("Item.Key")}`, "end loop;"],
  };
}

export function dispatching(random: Random): Feature {
  const objects = ["Plain", "Scaled", "Current.all", "Current.all"];
  return {
    declarations: `package Devices is
   type Readable is interface;
   function Reading (Self : Readable) return Integer is abstract;
   type Device is tagged record
      Count : Integer := 1;
   end record;
   procedure Feed (Self : in out Device; Value : Integer);
   function Weight (Self : Device) return Integer is (Self.Count);
   type Scaler is new Device and Readable with record
      Factor : Integer := ${random.between(-3, 9)};
   end record;
   overriding procedure Feed (Self : in out Scaler; Value : Integer);
   overriding function Weight (Self : Scaler) return Integer is (Self.Count / 2 + Self.Factor / 2);
   overriding function Reading (Self : Scaler) return Integer is (Self.Factor);
end Devices;
package body Devices is
   procedure Feed (Self : in out Device; Value : Integer) is
   begin
      Self.Count := Device'Class (Self).Weight rem 1000 + Value rem 1000;
   end Feed;
   overriding procedure Feed (Self : in out Scaler; Value : Integer) is
   begin
      Device (Self).Feed (Value rem 100 * (Self.Factor rem 100));
      Self.Factor := Value;
   end Feed;
end Devices;
use Devices;
Plain   : aliased Device;
Scaled  : aliased Scaler;
type Any_Device is access all Device'Class;
Current : Any_Device := ${random.pick(["Plain", "Scaled"])}'Access;`,
    scalars: [
      ...["Plain.Count", "Scaled.Count", "Scaled.Factor", "Current.Count"].map((name) => scalar(name, INTEGER)),
      { ...scalar("Scaler (Current.all).Factor", INTEGER), canFail: true },
    ],
    terms: [
      () => `Weight (${random.pick(objects)})`,
      () => `Boolean'Pos (Current.all in ${random.pick(["Scaler", "Readable'Class"])})`,
      () => "Readable'Class (Current.all).Reading",
    ],
    statements: [
      (make) => [`Feed (${random.pick(objects)}, ${make.value(INTEGER, 1)});`],
      () => [`Current := ${random.pick(["Plain'Access", "Scaled'Access", "new Device'Class'(Current.all)"])};`],
      () => [`${random.pick(["Plain := Device (Current.all)", "Device (Scaled) := Plain"])};`],
      () => ["declare", "   Copy : Device'Class := Current.all;", "begin", NESTED, "   Current.all := Copy;", "end;"],
    ],
  };
}

export function indirectCalls(random: Random): Feature {
  const operation = (make: Expressions): string => random.pick(["Chosen_One", `Operations (${make.small()} mod 3)`]);
  return {
    declarations: `Bias : Integer := Seed;
function Halved (X : Integer) return Integer is (X / 2);
function Biased (X : Integer) return Integer is (X + Bias);
function Descended (X : Integer) return Integer is (if X not in 1 .. 6 then Bias rem 99 else X + Descended (X - 1));
type Operation is access function (X : Integer) return Integer;
Operations : constant array (0 .. 2) of Operation := (Halved'Access, Biased'Access, Descended'Access);
Chosen_One : Operation := Halved'Access;
procedure Repeat (Times : Integer; Action : not null access procedure (Turn : Integer))${random.pick(["", " with No_Inline"])} is
begin
   for Turn in 1 .. Integer'Min (Times, 3) loop
      Action (Turn);
   end loop;
end Repeat;`,
    scalars: [scalar("Bias", INTEGER)],
    terms: [(make, depth) => `${operation(make)} (${make.value(INTEGER, depth)})`],
    statements: [
      (make) => [`Chosen_One := ${operation(make)};`],
      (make) => [
        "declare",
        "   Total : Integer := 0;",
        "   procedure Visit (Turn : Integer) is",
        "   begin",
        "      Total := Total + Turn;",
        NESTED,
        `      if ${make.condition(0)} then`,
        "         return;",
        "      end if;",
        "      Bias := Total;",
        "   end Visit;",
        "begin",
        `   Repeat (${make.small()}, Visit'Access);`,
        `   ${mixing("Total")}`,
        "end;",
      ],
    ],
  };
}

/** The type is limited, so that no temporary is left to the compiler's choice. */
export function finalization(random: Random): Feature {
  const guard = (): string =>
    random.pick([`Guard (${random.between(1, 99)})`, `Pair (${random.between(1, 99)})`, "array (1 .. 2) of Guard (7)"]);
  return {
    declarations: `Open : Integer := 0;
package Guards is
   type Guard (Mark : Unsigned_32) is new Ada.Finalization.Limited_Controlled with null record;
   overriding procedure Initialize (Self : in out Guard);
   overriding procedure Finalize (Self : in out Guard);
end Guards;
package body Guards is
   overriding procedure Initialize (Self : in out Guard) is
   begin
      Open := Open + 1;
   end Initialize;
   overriding procedure Finalize (Self : in out Guard) is
   begin
      Mix (Self.Mark + Unsigned_32'Mod (Open));
      Open := Open - 1;
   end Finalize;
end Guards;
use Guards;
type Pair (Mark : Unsigned_32) is limited record
   Inner : Guard (Mark);
end record;`,
    terms: [() => "Open"],
    statements: [
      (make) => [
        "declare",
        `   First  : ${guard()};`,
        `   Middle : constant Integer := ${make.value(INTEGER, 1)};`,
        `   Second : ${guard()};`,
        "begin",
        NESTED,
        `   ${mixing("Middle")}`,
        "end;",
      ],
      (make) => [
        "for Lap in 1 .. 2 loop",
        "   declare",
        `      Held : ${guard()};`,
        "   begin",
        `      exit when ${make.condition(0)};`,
        NESTED,
        "   end;",
        "end loop;",
      ],
    ],
    summary: [mixing("Open")],
  };
}
