--  Every way out of a scope runs its cleanups, innermost first, and handlers see the right occurrence.
with Ada.Exceptions; use Ada.Exceptions;
with Ada.Finalization;
with Ada.Text_IO;    use Ada.Text_IO;

procedure Leaving_Scopes is
   package Guards is
      type Guard (Name : Character) is new Ada.Finalization.Limited_Controlled with null record;
      overriding procedure Finalize (Item : in out Guard);
   end Guards;

   package body Guards is
      overriding procedure Finalize (Item : in out Guard) is
      begin
         Put (Item.Name);
         if Item.Name = '!' then
            raise Constraint_Error;
         end if;
      end Finalize;
   end Guards;
   use Guards;

   Trouble : exception;

   function Make (Name : Character) return Guard is
   begin
      return Result : Guard (Name);
   end Make;

   function Search (Limit : Natural) return Natural is
      Outer : Guard ('o');
   begin
      for I in 1 .. 3 loop
         declare
            Inner : constant Guard := Make (Character'Val (Character'Pos ('0') + I));
         begin
            exit when I = Limit;
            if I = Limit - 10 then
               return I;
            elsif I = Limit - 20 then
               raise Trouble with "at" & Integer'Image (I);
            elsif I = Limit - 30 then
               goto Done;
            end if;
         end;
      end loop;
      Put ('.');
      <<Done>>
      return 0;
   end Search;
begin
   for Case_Number in 0 .. 3 loop
      begin
         begin
            Put_Line (Integer'Image (Search (10 * Case_Number + 2)));
         exception
            when Trouble =>
               begin
                  raise Program_Error;
               exception
                  when others =>
                     Put ('-');
               end;
               raise;
         end;
      exception
         when E : others =>
            Put_Line (' ' & Exception_Name (E) & ' ' & Exception_Message (E));
      end;
   end loop;
   begin
      declare
         First  : Guard ('a');
         Second : Guard ('!');
         Third  : Guard ('c');
      begin
         null;
      end;
   exception
      when Program_Error =>
         Put_Line (" Program_Error");
   end;
end Leaving_Scopes;
