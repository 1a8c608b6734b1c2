--  An invalid value never takes a write outside its array (RM 13.9.1(11)).
with Ada.Text_IO; use Ada.Text_IO;

procedure Invalid_Indices is
   subtype Index is Integer range 1 .. 4;
   type Indices is array (1 .. 1) of Index;
   Raw    : Integer := 9 with Volatile;
   Last   : Index with Import, Address => Raw'Address;
   List   : Indices with Import, Address => Raw'Address;
   Target : array (Index) of Integer := (others => 0) with Volatile;
begin
   for Form in 1 .. 3 loop
      begin
         case Form is
            when 1 =>
               Target (Last) := 1;
            when 2 =>
               for I in 1 .. Last loop
                  Target (I) := 2;
               end loop;
            when 3 =>
               for I of List loop
                  Target (I) := 3;
               end loop;
         end case;
         Put_Line ("written");
      exception
         when Constraint_Error =>
            Put_Line ("refused");
      end;
   end loop;
end Invalid_Indices;
