--  Fills, copies and overlapping moves of every short length, at every alignment.

procedure Memory_Operations is
   type Byte is mod 256;
   type Bytes is array (Natural range <>) of Byte;

   Longest : Natural := 40 with Volatile;
   Source  : Bytes (0 .. 63);
   Target  : Bytes (0 .. 63);

   function Original (Index : Natural) return Byte is (Byte (Index + 100));

   procedure Reset is
   begin
      for Index in Target'Range loop
         Source (Index) := Byte (Index);
         Target (Index) := Original (Index);
      end loop;
   end Reset;
begin
   for Length in 0 .. Longest loop
      for To in 0 .. 4 loop
         declare
            subtype Written is Integer range To .. To + Length - 1;
         begin
            Reset;
            Target (Written) := (others => 7);
            pragma Assert (for all I in Target'Range => Target (I) = (if I in Written then 7 else Original (I)));
            for From in 0 .. 4 loop
               Reset;
               Target (Written) := Source (From .. From + Length - 1);
               pragma Assert
                 (for all I in Target'Range =>
                    Target (I) = (if I in Written then Byte (I - To + From) else Original (I)));
               Reset;
               Target (Written) := Target (From .. From + Length - 1);
               pragma Assert
                 (for all I in Target'Range => Target (I) = Original (if I in Written then I - To + From else I));
            end loop;
         end;
      end loop;
   end loop;
end Memory_Operations;
