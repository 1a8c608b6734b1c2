--  A new object is finalized even if a check, or the finalization of another, keeps it from its destination.
with Ada.Finalization;
with Ada.Text_IO; use Ada.Text_IO;

procedure Refused_Results is
   type Guard (Name : Character) is new Ada.Finalization.Limited_Controlled with null record;

   overriding procedure Finalize (Object : in out Guard) is
   begin
      Put (" -" & Object.Name);
      if Object.Name = '!' then
         raise Storage_Error;
      end if;
   end Finalize;

   subtype Vowel is Guard with Dynamic_Predicate => Vowel.Name in 'a' | 'e';
   subtype First is Guard ('a');

   function Make (Name : Character) return Guard is (Ada.Finalization.Limited_Controlled with Name);

   function Promised (Name : Character) return Guard is (Make (Name)) with Post => Promised'Result.Name = 'a';

   function Spoilt (Name : Character) return Guard is
      Local : Guard ('!');
   begin
      return Make (Name);
   end Spoilt;

   function Spoilt_Within (Name : Character) return Guard is
   begin
      return Result : Guard (Name) do
         declare
            Local : Guard ('!');
         begin
            return;
         end;
      end return;
   end Spoilt_Within;

   procedure Try (Number : Positive) is
   begin
      case Number is
         when 1 =>
            declare
               Object : constant First := Make ('b');
            begin
               Put (" made " & Object.Name);
            end;
         when 2 =>
            declare
               Object : constant Vowel := Make ('c');
            begin
               Put (" made " & Object.Name);
            end;
         when 3 =>
            declare
               Object : constant Guard := First'(Make ('d'));
            begin
               Put (" made " & Object.Name);
            end;
         when 4 =>
            Put (Promised ('e').Name);
         when 5 =>
            Put (Spoilt ('f').Name);
         when others =>
            Put (Spoilt_Within ('g').Name);
      end case;
   exception
      when others =>
         Put_Line (" refused");
   end Try;
begin
   for Number in 1 .. 6 loop
      Try (Number);
   end loop;
end Refused_Results;
