--  A coextension is finalized just after the object that it ends up with (RM 3.10.2(14.4), 7.6.1(9.1)).
with Ada.Finalization;
with Ada.Text_IO; use Ada.Text_IO;
with Ada.Unchecked_Deallocation;

procedure Returned_Coextensions is
   type Part (Name : Character) is new Ada.Finalization.Limited_Controlled with null record;

   overriding procedure Finalize (Object : in out Part) is
   begin
      Put (" part " & Object.Name);
   end Finalize;

   type Owner (Own : access Part) is new Ada.Finalization.Limited_Controlled with null record;

   overriding procedure Finalize (Object : in out Owner) is
   begin
      Put (" owner " & Object.Own.Name);
   end Finalize;

   type Owner_Link is access Owner;
   procedure Free is new Ada.Unchecked_Deallocation (Owner, Owner_Link);

   function Make (Name : Character) return Owner is
     (Ada.Finalization.Limited_Controlled with Own => new Part (Name));

   function Extended (Name : Character) return Owner is
   begin
      return Result : Owner (new Part (Name));
   end Extended;

   function Forwarded (Name : Character) return Owner'Class is
   begin
      return Owner'(if Name = 'c' then Make (Name) else Extended (Name));
   end Forwarded;

   procedure Inspect (Object : Owner) is
   begin
      Put (" inspect " & Object.Own.Name);
   end Inspect;

   Link : Owner_Link;
begin
   declare
      First  : constant Owner := Make ('a');
      Second : constant Owner := Extended ('b');
      Third  : constant Owner'Class := Forwarded ('c');
   begin
      Put ("declared");
   end;
   New_Line;

   Put ("temporary");
   Inspect (Make ('d'));
   Inspect ((Ada.Finalization.Limited_Controlled with Own => new Part ('e')));
   New_Line;

   Put ("allocated");
   Link := new Owner'(Make ('f'));
   Free (Link);
   New_Line;
end Returned_Coextensions;
