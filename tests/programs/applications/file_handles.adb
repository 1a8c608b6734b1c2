--  Limited handles built in place by constructor functions, in components, on the heap and in failing aggregates.
with Ada.Finalization;
with Ada.Text_IO; use Ada.Text_IO;
with Ada.Unchecked_Deallocation;
with System;      use System;

procedure File_Handles is
   Not_Found : exception;

   package Files is
      type Handle (<>) is tagged limited private;
      function Open (Name : String) return Handle;
      function Describe (Item : Handle) return String;
      function Has_Moved (Item : Handle) return Boolean;

      type Lock is limited private;
      function Take (Number : Natural) return Lock;
   private
      type Handle (Length : Natural) is new Ada.Finalization.Limited_Controlled with record
         Self : access Handle := Handle'Unchecked_Access;
         Name : String (1 .. Length);
      end record;
      overriding procedure Finalize (Item : in out Handle);

      type Lock is new Ada.Finalization.Limited_Controlled with record
         Number : Natural := 0;
      end record;
      overriding procedure Finalize (Item : in out Lock);
   end Files;

   package body Files is
      function Open (Name : String) return Handle is
      begin
         if Name = "" then
            raise Not_Found;
         end if;
         return Result : Handle (Name'Length) do
            Result.Name := Name;
            Put_Line ("open " & Name);
         end return;
      end Open;

      function Describe (Item : Handle) return String is (Item.Self.Name);
      function Has_Moved (Item : Handle) return Boolean is (Item.Self.all'Address /= Item'Address);
      function Take (Number : Natural) return Lock is (Ada.Finalization.Limited_Controlled with Number);

      overriding procedure Finalize (Item : in out Handle) is
      begin
         Put_Line ("close " & Item.Name);
      end Finalize;

      overriding procedure Finalize (Item : in out Lock) is
      begin
         Put_Line ("unlock" & Integer'Image (Item.Number));
      end Finalize;
   end Files;
   use Files;

   function Open_Either (First, Second : String) return Handle'Class is
   begin
      return Open (First);
   exception
      when Not_Found =>
         return Open (Second & ".bak");
   end Open_Either;

   type Locks is array (1 .. 2) of Lock;
   type Handle_Access is access Handle'Class;
   procedure Close is new Ada.Unchecked_Deallocation (Handle'Class, Handle_Access);
   Log : Handle_Access := new Handle'Class'(Open_Either ("", "log"));
begin
   declare
      Config : constant Handle'Class := Open_Either ("config", "");
      Held   : constant Locks := (Take (1), Take (2));
   begin
      Put_Line (Config.Describe & ' ' & Boolean'Image (Config.Has_Moved or Log.Has_Moved));
      Put_Line (Open ("scratch").Describe);
      Close (Log);
      Log := new Handle'(Open (""));
   end;
exception
   when Not_Found =>
      Put_Line ("not found");
end File_Handles;
