--  A line editor whose commands are class-wide values kept for undo, and copied by a dispatching function.
with Ada.Containers.Indefinite_Doubly_Linked_Lists;
with Ada.Strings.Unbounded; use Ada.Strings.Unbounded;
with Ada.Text_IO;           use Ada.Text_IO;

procedure Undo_Editor is
   package Commands is
      type Command is interface;
      function Apply (Self : Command; Text : in out Unbounded_String) return Command'Class is abstract;
      function Shifted (Self : Command; By : Integer) return Command is abstract;

      type Insertion (Length : Natural) is new Command with record
         Before : Positive;
         Added  : String (1 .. Length);
      end record;
      overriding function Apply (Self : Insertion; Text : in out Unbounded_String) return Command'Class;
      overriding function Shifted (Self : Insertion; By : Integer) return Insertion;

      type Deletion is new Command with record
         From, Through : Natural;
      end record;
      overriding function Apply (Self : Deletion; Text : in out Unbounded_String) return Command'Class;
      overriding function Shifted (Self : Deletion; By : Integer) return Deletion is
        (Self.From + By, Self.Through + By);

      type Cut is new Deletion with null record;
   end Commands;

   package body Commands is
      overriding function Shifted (Self : Insertion; By : Integer) return Insertion is
      begin
         return Result : Insertion := Self do
            Result.Before := Result.Before + By;
         end return;
      end Shifted;

      overriding function Apply (Self : Insertion; Text : in out Unbounded_String) return Command'Class is
      begin
         Insert (Text, Self.Before, Self.Added);
         return Deletion'(Self.Before, Self.Before + Self.Length - 1);
      end Apply;

      overriding function Apply (Self : Deletion; Text : in out Unbounded_String) return Command'Class is
         Lost : constant String := Slice (Text, Self.From, Self.Through);
      begin
         Delete (Text, Self.From, Self.Through);
         return Insertion'(Lost'Length, Self.From, Lost);
      end Apply;
   end Commands;
   use Commands;

   package Histories is new Ada.Containers.Indefinite_Doubly_Linked_Lists (Command'Class);
   History : Histories.List;
   Line    : Unbounded_String := To_Unbounded_String ("set speed 10");

   procedure Run (Item : Command'Class) is
   begin
      History.Append (Item.Apply (Line));
      Put_Line (To_String (Line) & (if Item in Cut then " (cut)" else ""));
   end Run;

   Trim : constant Command'Class := Cut'(1, 2);
begin
   Run (Insertion'(4, 5, "max "));
   Run (Trim);
   Run (Trim.Shifted (By => 3));
   Run (History.First_Element.Shifted (1).Shifted (-2));
   for Undo of reverse History loop
      declare
         Redo : constant Command'Class := Undo.Apply (Line);
      begin
         Put_Line (To_String (Line) & ' ' & Boolean'Image (Redo = Command'Class (Deletion'(1, 2))));
      end;
   end loop;
end Undo_Editor;
