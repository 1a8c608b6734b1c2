package body System.Memory_Operations is
   pragma Suppress (All_Checks);

   --  A single word may lie at any address. Being volatile keeps it out of a multiple transfer, which may not.
   function Load_Unaligned (Location : Word) return Word renames Read_Register;
   procedure Store_Unaligned (Location, Value : Word) renames Write_Register;

   function Favours_Size return Boolean with Import, Convention => Intrinsic, External_Name => "program_favours_size";

   --  Copies upwards, so it also serves a Move to a lower address.
   function Copy (Target, Source, Size : Word) return Word is
      To    : Word := Target;
      From  : Word := Source;
      Limit : constant Word := Target + Size;
   begin
      if not Favours_Size and then ((Target xor Source) and 3) = 0 and then Size >= 4 then
         while (To and 3) /= 0 loop
            Store_Byte (To, Load_Byte (From));
            To := To + 1;
            From := From + 1;
         end loop;
         while Limit - To >= 16 loop
            Store (To, Load (From));
            Store (To + 4, Load (From + 4));
            Store (To + 8, Load (From + 8));
            Store (To + 12, Load (From + 12));
            To := To + 16;
            From := From + 16;
         end loop;
      end if;
      while Limit - To >= 4 loop
         Store_Unaligned (To, Load_Unaligned (From));
         To := To + 4;
         From := From + 4;
      end loop;
      while To /= Limit loop
         Store_Byte (To, Load_Byte (From));
         To := To + 1;
         From := From + 1;
      end loop;
      return Target;
   end Copy;

   function Move (Target, Source, Size : Word) return Word is
      Left : Word := Size;
   begin
      if Target - Source >= Size then
         return Copy (Target, Source, Size);
      end if;
      while Left >= 4 loop
         Left := Left - 4;
         Store_Unaligned (Target + Left, Load_Unaligned (Source + Left));
      end loop;
      while Left /= 0 loop
         Left := Left - 1;
         Store_Byte (Target + Left, Load_Byte (Source + Left));
      end loop;
      return Target;
   end Move;

   function Fill (Target, Value, Size : Word) return Word is
      Pattern : constant Word := (Value and 255) * 16#0101_0101#;
      To      : Word := Target;
      Limit   : constant Word := Target + Size;
   begin
      if not Favours_Size then
         while (To and 3) /= 0 and then To /= Limit loop
            Store_Byte (To, Pattern);
            To := To + 1;
         end loop;
         while Limit - To >= 16 loop
            Store (To, Pattern);
            Store (To + 4, Pattern);
            Store (To + 8, Pattern);
            Store (To + 12, Pattern);
            To := To + 16;
         end loop;
      end if;
      while Limit - To >= 4 loop
         Store_Unaligned (To, Pattern);
         To := To + 4;
      end loop;
      while To /= Limit loop
         Store_Byte (To, Pattern);
         To := To + 1;
      end loop;
      return Target;
   end Fill;

   function Compare (Left, Right, Size : Word) return Integer is
      Done       : Word := 0;
      Difference : Integer;
   begin
      while Size - Done >= 4 and then Load_Unaligned (Left + Done) = Load_Unaligned (Right + Done) loop
         Done := Done + 4;
      end loop;
      while Done /= Size loop
         Difference := Integer (Load_Byte (Left + Done)) - Integer (Load_Byte (Right + Done));
         if Difference /= 0 then
            return Difference;
         end if;
         Done := Done + 1;
      end loop;
      return 0;
   end Compare;

end System.Memory_Operations;
