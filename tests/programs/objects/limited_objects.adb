--  Limited objects are built where they live, with their self-references and coextensions.

with Ada.Finalization; use Ada.Finalization;
with Ada.Text_IO; use Ada.Text_IO;
with Ada.Unchecked_Deallocation;

procedure Limited_Objects is
   package Parts is
      type Noisy (Name : Character) is new Limited_Controlled with null record;
      overriding procedure Finalize (X : in out Noisy);

      type Whole;
      type Handle (Owner : access Whole) is limited null record;
      type Whole (Size : Natural) is tagged limited record
         Back : Handle (Whole'Access);
         Text : String (1 .. Size) := (others => 'w');
      end record;
      type Larger is new Whole with record
         Extra : Noisy ('e');
      end record;

      type Holder (Held : access Noisy) is new Noisy ('h') with null record;
   end Parts;

   package body Parts is
      overriding procedure Finalize (X : in out Noisy) is
      begin
         Put (X.Name);
      end Finalize;
   end Parts;
   use Parts;

   subtype Triple is Whole (3);

   function Make return Triple is
   begin
      return Result : Triple;
   end Make;

   procedure Use_Once (X : access Noisy) is
   begin
      Put ("using ");
   end Use_Once;

   type Holder_Access is access Holder;
   procedure Free is new Ada.Unchecked_Deallocation (Holder, Holder_Access);
   P : Holder_Access;
begin
   declare
      X : Larger := (Make with Extra => <>);
      Y : constant Larger := (Whole'(Size => 2, Back => <>, Text => "in") with Extra => <>);
   begin
      X.Text (2) := '!';
      Put_Line (X.Back.Owner.Text & Y.Back.Owner.Text);
   end;
   New_Line;
   declare
      H : Holder (new Noisy ('c'));
   begin
      Put ("declared ");
   end;
   New_Line;
   P := new Holder (new Noisy ('d'));
   Free (P);
   Put_Line (" freed");
   Use_Once (new Noisy ('a'));
   Put_Line (" called");
   declare
      type Link is record
         Item : access Noisy := new Noisy ('l');
      end record;
      function Fresh return access Noisy is (new Noisy ('r'));
      L : Link;
      X : constant access Noisy := new Noisy ('x');
   begin
      Put (Fresh.Name & " then ");
   end;
   New_Line;
end Limited_Objects;
